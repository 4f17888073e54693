/* Words and conventions that the readers and writers of all formats share. */
#ifndef ENGINE_CRS_FORMATS_VOCABULARY_H
#define ENGINE_CRS_FORMATS_VOCABULARY_H

#include "base/buffer.h"
#include "engine/crs/methods/methods.h"

/* How PROJ's WKT2 and PROJJSON carry what only a PROJ string can say. */
#define PROJ_METHOD_PREFIX "PROJ-based operation method: "
#define PROJ_REMARK_PREFIX "PROJ CRS string: "

/* WKT2's spelling of a word typed in any case, or NULL. */
const char *direction_named(const char *word);
/* "ellipsoidal", "Cartesian"… */
const char *cs_kind_name(CsKind kind);
bool cs_kind_named(const char *word, CsKind *kind);
/* For a number that a text gives no unit. */
extern const Unit unit_unsaid;
bool unit_is_unsaid(const Unit *unit);
/* By UnitKind. */
extern const char *const wkt_unit_keywords[UNIT_PARAMETRIC + 1], *const projjson_unit_types[UNIT_PARAMETRIC + 1];
/* Gives an axis the usual name and abbreviation for its direction where it has none. */
void axis_complete(Axis *axis, CsKind kind);

/* Parameters that play one part in different methods, such as the false easting and the easting at false origin,
 * share a role: the id of the commonest. */
ParameterId parameter_role(ParameterId id);
/* The method's parameter that has this role, or PARAMETER_NONE. */
ParameterId method_parameter_in_role(const Method *method, ParameterId role);
/* What a parameter measures, judging by its name. */
UnitKind parameter_kind_by_name(const char *name);
/* Whether the text holds the word, in any case. */
bool name_contains(const char *name, const char *word);

/* The registry's "IAU_2015" is authority IAU in version 2015. Gives the version, or NULL for other authorities. */
const char *authority_version(const char *authority);
/* Whether a code can be written as a number and read back the same. */
bool code_is_integer(const char *code);
/* The length of a datum's name less any " ensemble", for dialects that have no ensembles. */
size_t datum_name_length(const Datum *datum);
double inverse_flattening_of(const CrsEllipsoid *ellipsoid);

/* The CRS as a PROJ string without datum shifts, which the formats express in their own ways. */
bool crs_write_unshifted(Context *context, const Crs *crs, Buffer *out, Error *error);
/* Its remarks, followed by its PROJ string if it has arguments that the model has no place for. */
bool crs_write_remarks(Context *context, const Crs *crs, Buffer *out, Error *error);

#endif
