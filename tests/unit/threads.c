/* The tour of every function from eight threads at once, and after fork. `make test-threads` runs it under TSan. */
#define _POSIX_C_SOURCE 200809L
#include "tests/support/tour.h"

#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

enum { THREADS = 8 };

typedef struct {
    const Tour *tour;
    sqlite3 *shared; /* NULL for a connection of its own */
    int first;
    uint64_t digests[TOUR_MAX_STOPS];
} Worker;

/* Starts at its own stop and goes round. The stops that change things come last, and only on its own connection. */
static void *work(void *argument) {
    Worker *worker = argument;
    const Tour *tour = worker->tour;
    sqlite3 *db = worker->shared ? worker->shared : tour_connect(tour);
    for (int i = 0; i < tour->count; i++) {
        int at = (worker->first + i) % tour->count;
        if (!tour->stops[at].changes)
            tour_run(db, tour->stops[at].sql, &worker->digests[at]);
    }
    for (int at = 0; at < tour->count && !worker->shared; at++)
        if (tour->stops[at].changes)
            tour_run(db, tour->stops[at].sql, &worker->digests[at]);
    if (!worker->shared)
        sqlite3_close(db);
    return NULL;
}

/* The first statement that gave other rows than it does alone, or NULL. */
static const char *disagreement(const Worker *worker) {
    for (int at = 0; at < worker->tour->count; at++) {
        const TourStop *stop = &worker->tour->stops[at];
        if (!(stop->changes && worker->shared) && worker->digests[at] != stop->digest)
            return stop->sql;
    }
    return NULL;
}

/* Threads start in pairs at the same stop, so that they race for whatever is set up on first use. */
static void run_threads(const Tour *tour, sqlite3 *shared, Worker *workers) {
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        workers[i] = (Worker){tour, shared, i / 2 * 2 * tour->count / THREADS};
        if (pthread_create(&threads[i], NULL, work, &workers[i]) != 0)
            abort();
    }
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
}

static void check_workers(const char *title, const Worker *workers, int count) {
    for (int i = 0; i < count; i++)
        CHECK(!disagreement(&workers[i]), "%s, thread %d: %s", title, i, disagreement(&workers[i]));
}

/* The child goes on with the parent's connection, plans and open grids, and opens one of its own. */
static void check_fork(const Tour *tour, sqlite3 *used) {
    Worker workers[2] = {{tour, used}, {tour}};
    pid_t child = fork();
    work(&workers[0]);
    work(&workers[1]);
    if (child == 0)
        _exit(disagreement(&workers[0]) || disagreement(&workers[1]));
    int status = -1;
    if (child > 0)
        waitpid(child, &status, 0);
    CHECK(status == 0, "after fork: the child's status is %d", status);
    check_workers("after fork", workers, 2);
}

void run_tests(void) {
    static Worker workers[THREADS];
    Tour *tour = tour_open();
    run_threads(tour, NULL, workers); /* before any other use of the library */
    tour_record(tour);
    check_workers("a connection each", workers, THREADS);
    sqlite3 *shared = tour_connect(tour);
    run_threads(tour, shared, workers);
    check_workers("one connection", workers, THREADS);
    check_fork(tour, shared);
    sqlite3_close(shared);
}
