/* The store: one connection's settings, added files, open grids and decoded tiles. Nothing in it is locked. */
#ifndef GRIDS_STORE_H
#define GRIDS_STORE_H

#include "base/arena.h"
#include "base/error.h"
#include "grids/system.h"

typedef struct {
    bool network;
    char *endpoint;     /* with no "/" at the end */
    char *ca_bundle;    /* NULL for libcurl's own */
    char *cache_folder; /* NULL when downloaded chunks are not kept on disk */
    double cache_megabytes, cache_ttl_seconds, timeout_seconds, tile_megabytes;
    unsigned pinned; /* for whoever fills these in: which of them the user has set */
} StoreSettings;

/* A file that the user has handed over as bytes. */
typedef struct HeldFile {
    struct HeldFile *next;
    int references;
    const char *name;
    size_t size;
    unsigned char bytes[];
} HeldFile;

/* Gives a grid's new and old names, or leaves NULL where it knows none. */
typedef bool (*GridRenamer)(void *user, Arena *arena, const char *name, const char **new_name, const char **old_name,
                            Error *error);

typedef struct {
    struct Tile *oldest, *newest;
    size_t bytes;
    unsigned long evictions; /* a pointer into a tile holds while this stays the same */
} TileCache;

typedef struct GridStore {
    int references;
    StoreSettings settings; /* the store frees its texts */
    Arena folder_arena;
    const char **folders; /* the search path, absolute */
    size_t folder_count;
    HeldFile *held;
    GridRenamer renamer;
    void *renamer_user;
    struct GridFile *files; /* those that are open */
    TileCache tiles;
    struct HttpClient *http; /* NULL until the first request */
    uint64_t text_bytes;     /* all that has been read of init files and models */
    double cache_room;       /* bytes that may be written to the disk cache before it is measured again */
} GridStore;

/* With the default search path. Opening reads no file. */
GridStore *store_open(Error *error);
void store_release(GridStore *store);

/* A list of folders; NULL for the user's PROJ folder, then PROJ_DATA or PROJ_LIB, then the system's. */
bool store_set_search_path(GridStore *store, const char *list, Error *error);
/* The search path as such a list. */
char *store_search_path(const GridStore *store, Arena *arena);
/* PROJ's folder for the user's own files; false if there is no home. */
bool store_user_folder(Path *path);

/* Keeps a copy of the bytes under the name, in place of any before. */
bool store_hold(GridStore *store, const char *name, const void *bytes, size_t size, Error *error);
HeldFile *store_held(const GridStore *store, const char *name);
void held_file_release(HeldFile *held);

/* From now on every name is looked up and opened afresh. Files stay open for those who hold them. */
void store_forget_files(GridStore *store);

#endif
