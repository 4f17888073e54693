/* HTTP GET through libcurl, which is loaded on the first request. */
#ifndef GRIDS_NETWORK_HTTP_H
#define GRIDS_NETWORK_HTTP_H

#include "base/buffer.h"
#include "grids/store.h"

enum { HTTP_ATTEMPTS = 4, VERSION_TAG_SIZE = 160 };

typedef struct {
    const char *url;
    uint64_t offset, size; /* the range; a size of 0 asks for all */
    uint64_t most;         /* bytes to accept */
    /* Takes the next part of the body, or NULL to forget what came before. Fails with its own error. */
    bool (*receive)(void *user, const void *bytes, size_t size, Error *error);
    void *user;
} HttpRequest;

typedef struct {
    uint64_t offset; /* of the body in the file: 0 if the server ignored the range */
    uint64_t file_size;
    char version_tag[VERSION_TAG_SIZE]; /* the ETag, else the time of last change, else "" */
} HttpAnswer;

/* Tries again after faults that may pass. ERROR_MISSING_FILE if the server has no such file. */
bool http_get(GridStore *store, const HttpRequest *request, HttpAnswer *answer, Error *error);
/* A receiver that fills the Buffer at `user`. */
bool http_receive_in_buffer(void *user, const void *bytes, size_t size, Error *error);

void http_close(struct HttpClient *client);

#endif
