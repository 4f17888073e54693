/* SHA-256 (FIPS 180-4). */
#ifndef GRIDS_NETWORK_SHA256_H
#define GRIDS_NETWORK_SHA256_H

#include <stddef.h>
#include <stdint.h>

enum { DIGEST_LENGTH = 64 };

typedef struct {
    uint32_t state[8];
    uint64_t length;
    unsigned char block[64];
} Sha256;

/* In lower-case hexadecimal. */
typedef struct {
    char text[DIGEST_LENGTH + 1];
} Digest;

Sha256 sha256_begin(void);
void sha256_add(Sha256 *hash, const void *bytes, size_t size);
Digest sha256_finish(Sha256 *hash);
Digest sha256_of(const void *bytes, size_t size);

#endif
