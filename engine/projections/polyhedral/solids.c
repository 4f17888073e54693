/* Three regular solids and the ways to unfold them. The nets are those of the PROJ project. */
#include "engine/projections/polyhedral/solids.h"

static const SolidVertex tetrahedron_vertices[] = {
    {0, 90}, {60, -19.4712206344907}, {-60, -19.4712206344907}, {180, -19.4712206344907}};
static const SolidFace tetrahedron_faces[] = {{0, 3, 2}, {0, 2, 1}, {1, 2, 3}, {0, 1, 3}};
static const SolidNet tetrahedron_nets[] = {
    {"tsea", 0, {1, 2, FIXED_FACE, 2}},
    {"triangle", 0, {2, 2, FIXED_FACE, 2}},
    {0},
};

const Solid solid_tetrahedron = {
    .faces = 4,
    .sides = 3,
    .vertices = tetrahedron_vertices,
    .corners = tetrahedron_faces,
    .nets = tetrahedron_nets,
    .net_names = "tsea, triangle",
    .pole_lat = 90,
};

static const SolidVertex dodecahedron_vertices[] = {{0, 90},
                                                    {0, 48.1896851042214},
                                                    {37.761243907035, 19.4712206344907},
                                                    {82.238756092965, 19.4712206344907},
                                                    {120, 48.1896851042214},
                                                    {-120, 48.1896851042214},
                                                    {-37.761243907035, 19.4712206344907},
                                                    {22.238756092965, -19.4712206344907},
                                                    {97.761243907035, -19.4712206344907},
                                                    {157.761243907035, 19.4712206344907},
                                                    {-82.238756092965, 19.4712206344907},
                                                    {-22.238756092965, -19.4712206344907},
                                                    {60, -48.1896851042214},
                                                    {142.238756092965, -19.4712206344907},
                                                    {-157.761243907035, 19.4712206344907},
                                                    {-97.761243907035, -19.4712206344907},
                                                    {-60, -48.1896851042214},
                                                    {0, -90},
                                                    {180, -48.1896851042214},
                                                    {-142.238756092965, -19.4712206344907}};
static const SolidFace dodecahedron_faces[] = {{0, 1, 2, 3, 4},     {3, 8, 13, 9, 4},    {0, 4, 9, 14, 5},
                                               {0, 5, 10, 6, 1},    {1, 6, 11, 7, 2},    {2, 7, 12, 8, 3},
                                               {9, 13, 18, 19, 14}, {5, 14, 19, 15, 10}, {6, 10, 15, 16, 11},
                                               {7, 11, 16, 17, 12}, {8, 12, 17, 18, 13}, {15, 19, 18, 17, 16}};
static const SolidNet dodecahedron_nets[] = {
    {"dsea", -36, {3, 6, 7, FIXED_FACE, 8, 9, 2, 3, 3, 4, 5, 8}},
    {"a5", -129, {3, 5, 7, 8, 5, FIXED_FACE, 1, 11, 9, 4, 6, 10}},
    {"crescent", -36, {3, 2, 3, FIXED_FACE, 3, 4, 7, 8, 3, 8, 9, 8}},
    {"flower", -36, {3, 0, 0, FIXED_FACE, 0, 0, 11, 11, 3, 11, 11, 8}},
    {0},
};

const Solid solid_dodecahedron = {
    .faces = 12,
    .sides = 5,
    .vertices = dodecahedron_vertices,
    .corners = dodecahedron_faces,
    .nets = dodecahedron_nets,
    .net_names = "dsea, a5, crescent, flower",
    .pole_lat = 52.62263185935031,
    .azimuth = 240,
};

static const SolidVertex icosahedron_vertices[] = {{0, 90},
                                                   {180, 26.565051177078},
                                                   {-108, 26.565051177078},
                                                   {-36, 26.565051177078},
                                                   {36, 26.565051177078},
                                                   {108, 26.565051177078},
                                                   {-144, -26.565051177078},
                                                   {-72, -26.565051177078},
                                                   {0, -26.565051177078},
                                                   {72, -26.565051177078},
                                                   {144, -26.565051177078},
                                                   {0, -90}};
static const SolidFace icosahedron_faces[] = {{0, 1, 2},  {0, 2, 3},  {0, 3, 4},  {0, 4, 5},   {0, 5, 1},
                                              {1, 6, 2},  {2, 7, 3},  {3, 8, 4},  {4, 9, 5},   {5, 10, 1},
                                              {6, 7, 2},  {7, 8, 3},  {8, 9, 4},  {9, 10, 5},  {10, 6, 1},
                                              {11, 7, 6}, {11, 8, 7}, {11, 9, 8}, {11, 10, 9}, {11, 6, 10}};
static const SolidNet icosahedron_nets[] = {
    {"isea", 11.25, {5, 6, 7, 8, 9, 10, 11, FIXED_FACE, 12, 13, 6, 7, 7, 8, 9, 10, 11, 12, 13, 14}},
    {0},
};

const Solid solid_icosahedron = {
    .faces = 20,
    .sides = 3,
    .vertices = icosahedron_vertices,
    .corners = icosahedron_faces,
    .nets = icosahedron_nets,
    .net_names = "isea",
    .pole_lat = 58.282525588539,
};
