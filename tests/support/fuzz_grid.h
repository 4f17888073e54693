/* For the fuzz targets of the grid formats. */
#ifndef TESTS_SUPPORT_FUZZ_GRID_H
#define TESTS_SUPPORT_FUZZ_GRID_H

#include "tests/support/fuzz.h"

#include "engine/operation/resources.h"
#include "grids/list.h"

/* Opens the input as a grid, and samples the corners and the middle of its first few subgrids. */
static inline void fuzz_grid(const FuzzInput *input, GridUse use) {
    Error error;
    GridStore *store = context_grids(input->engine, &error);
    if (!store || !store_hold(store, "input", input->bytes, input->size, &error))
        return;
    GridList *list = grid_list_open(store, input->arena, "input", use, &error);
    for (size_t i = 0; list && i < list->entries[0].file->count && i < 4; i++) {
        const Grid *grid = list->entries[0].file->grids[i];
        double values[MAX_CHANNELS];
        GridCell cell;
        for (int half = 0; half <= 2 && (double)grid->tile_width * grid->tile_height < 1e6; half++) {
            double x = grid->box.west + (grid->box.east - grid->box.west) * half / 2;
            double y = grid->box.south + (grid->box.north - grid->box.south) * half / 2;
            if (grid_list_cell(list, NULL, x, y, &cell, &error) == GRID_FOUND)
                grid_cell_values(&cell, values);
        }
    }
}

/* The same through the operations, at points that the seeds cover. */
static inline void fuzz_shifts(const FuzzInput *input) {
    fuzz_sql(input, "SELECT proj_grid_add('input', ?1)");
    fuzz_sql(input, "SELECT cct_inv_geom('+proj=hgridshift +grids=input', 'LINESTRING(5.1 51.1,5.2 51.2,5 51)')");
    fuzz_sql(input,
             "SELECT cct_fwd_geom('+proj=vgridshift +grids=input', 'LINESTRING Z(5.1 51.1 0,5.2 51.2 0,5 51 0)')");
}

#endif
