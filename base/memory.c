/* Allocation through the host's SQLite. */
#include "base/memory.h"

#include "base/sqlite.h"

#include <stdint.h>
#include <string.h>
#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#endif

const sqlite3_api_routines *sqlite3_api;

#ifdef _WIN32

/* gcc's _Thread_local takes a slot at each load of the DLL, never gives it back, and aborts when none is left. */
static DWORD slot;

BOOL WINAPI DllMain(HINSTANCE library, DWORD event, void *unused) {
    (void)library, (void)unused;
    if (event == DLL_PROCESS_ATTACH)
        slot = TlsAlloc();
    else if (event == DLL_PROCESS_DETACH)
        TlsFree(slot);
    return slot != TLS_OUT_OF_INDEXES;
}

unsigned memory_failures(void) {
    return (unsigned)(uintptr_t)TlsGetValue(slot);
}

void memory_note_failure(void) {
    TlsSetValue(slot, (void *)(uintptr_t)(memory_failures() + 1));
}

#else

static _Thread_local unsigned failures;

unsigned memory_failures(void) {
    return failures;
}

void memory_note_failure(void) {
    failures++;
}

#endif

static void *noted(void *block) {
    if (!block)
        memory_note_failure();
    return block;
}

void *memory_alloc(size_t size) {
    return noted(sqlite3_malloc64(size ? size : 1));
}

void *memory_zeroed(size_t count, size_t size) {
    if (size && count > SIZE_MAX / size)
        return noted(NULL);
    void *block = memory_alloc(count * size);
    return block ? memset(block, 0, count * size) : NULL;
}

void *memory_resize(void *block, size_t size) {
    return noted(sqlite3_realloc64(block, size ? size : 1));
}

char *memory_copy_text(const char *text) {
    size_t size = strlen(text) + 1;
    char *copy = memory_alloc(size);
    return copy ? memcpy(copy, text, size) : NULL;
}

void memory_free(void *block) {
    sqlite3_free(block);
}
