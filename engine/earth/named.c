/* The ellipsoids, units, datums and prime meridians that a PROJ string can name, with PROJ's ids and figures. */
#include "engine/earth/named.h"

#include "base/ascii.h"

#include <string.h>

const NamedEllipsoid named_ellipsoids[] = {
    {"MERIT", 6378137, 298.257, 0, "MERIT 1983"},
    {"SGS85", 6378136, 298.257, 0, "Soviet Geodetic System 85"},
    {"GRS80", 6378137, 298.257222101, 0, "GRS 1980 (IUGG, 1980)"},
    {"IAU76", 6378140, 298.257, 0, "IAU 1976"},
    {"airy", 6377563.396, 299.3249646, 0, "Airy 1830"},
    {"APL4.9", 6378137, 298.25, 0, "Appl. Physics. 1965"},
    {"NWL9D", 6378145, 298.25, 0, "Naval Weapons Lab., 1965"},
    {"mod_airy", 6377340.189, 0, 6356034.446, "Modified Airy"},
    {"andrae", 6377104.43, 300, 0, "Andrae 1876 (Den., Iclnd.)"},
    {"danish", 6377019.2563, 300, 0, "Andrae 1876 (Denmark, Iceland)"},
    {"aust_SA", 6378160, 298.25, 0, "Australian Natl & S. Amer. 1969"},
    {"GRS67", 6378160, 298.247167427, 0, "GRS 67 (IUGG 1967)"},
    {"GSK2011", 6378136.5, 298.2564151, 0, "GSK-2011"},
    {"bessel", 6377397.155, 299.1528128, 0, "Bessel 1841"},
    {"bess_nam", 6377483.865, 299.1528128, 0, "Bessel 1841 (Namibia)"},
    {"clrk66", 6378206.4, 0, 6356583.8, "Clarke 1866"},
    {"clrk80", 6378249.145, 293.4663, 0, "Clarke 1880 mod."},
    {"clrk80ign", 6378249.2, 293.4660212936269, 0, "Clarke 1880 (IGN)."},
    {"CPM", 6375738.7, 334.29, 0, "Comm. des Poids et Mesures 1799"},
    {"delmbr", 6376428, 311.5, 0, "Delambre 1810 (Belgium)"},
    {"engelis", 6378136.05, 298.2566, 0, "Engelis 1985"},
    {"evrst30", 6377276.345, 300.8017, 0, "Everest 1830"},
    {"evrst48", 6377304.063, 300.8017, 0, "Everest 1948"},
    {"evrst56", 6377301.243, 300.8017, 0, "Everest 1956"},
    {"evrst69", 6377295.664, 300.8017, 0, "Everest 1969"},
    {"evrstSS", 6377298.556, 300.8017, 0, "Everest (Sabah & Sarawak)"},
    {"fschr60", 6378166, 298.3, 0, "Fischer (Mercury Datum) 1960"},
    {"fschr60m", 6378155, 298.3, 0, "Modified Fischer 1960"},
    {"fschr68", 6378150, 298.3, 0, "Fischer 1968"},
    {"helmert", 6378200, 298.3, 0, "Helmert 1906"},
    {"hough", 6378270, 297, 0, "Hough"},
    {"intl", 6378388, 297, 0, "International 1924 (Hayford 1909, 1910)"},
    {"krass", 6378245, 298.3, 0, "Krassovsky, 1942"},
    {"kaula", 6378163, 298.24, 0, "Kaula 1961"},
    {"lerch", 6378139, 298.257, 0, "Lerch 1979"},
    {"mprts", 6397300, 191, 0, "Maupertius 1738"},
    {"new_intl", 6378157.5, 0, 6356772.2, "New International 1967"},
    {"plessis", 6376523, 0, 6355863, "Plessis 1817 (France)"},
    {"PZ90", 6378136, 298.25784, 0, "PZ-90"},
    {"SEasia", 6378155, 0, 6356773.3205, "Southeast Asia"},
    {"walbeck", 6376896, 0, 6355834.8467, "Walbeck"},
    {"WGS60", 6378165, 298.3, 0, "WGS 60"},
    {"WGS66", 6378145, 298.25, 0, "WGS 66"},
    {"WGS72", 6378135, 298.26, 0, "WGS 72"},
    {"WGS84", 6378137, 298.257223563, 0, "WGS 84"},
    {"sphere", 6370997, 0, 6370997, "Normal Sphere (r=6370997)"},
    {0},
};

const NamedUnit named_units[] = {
    {"km", QUANTITY_LENGTH, 1000, "kilometre"},
    {"m", QUANTITY_LENGTH, 1, "metre"},
    {"dm", QUANTITY_LENGTH, 0.1, "decimetre"},
    {"cm", QUANTITY_LENGTH, 0.01, "centimetre"},
    {"mm", QUANTITY_LENGTH, 0.001, "millimetre"},
    {"kmi", QUANTITY_LENGTH, 1852, "nautical mile"},
    {"in", QUANTITY_LENGTH, 0.0254, "inch"},
    {"ft", QUANTITY_LENGTH, 0.3048, "foot"},
    {"yd", QUANTITY_LENGTH, 0.9144, "yard"},
    {"mi", QUANTITY_LENGTH, 1609.344, "statute mile"},
    {"fath", QUANTITY_LENGTH, 1.8288, "fathom"},
    {"ch", QUANTITY_LENGTH, 20.1168, "chain"},
    {"link", QUANTITY_LENGTH, 0.201168, "link"},
    {"us-in", QUANTITY_LENGTH, 100 / 3937.0, "US survey inch"},
    {"us-ft", QUANTITY_LENGTH, 1200 / 3937.0, "US survey foot"},
    {"us-yd", QUANTITY_LENGTH, 3600 / 3937.0, "US survey yard"},
    {"us-ch", QUANTITY_LENGTH, 79200 / 3937.0, "US survey chain"},
    {"us-mi", QUANTITY_LENGTH, 6336000 / 3937.0, "US survey mile"},
    {"ind-yd", QUANTITY_LENGTH, 0.91439523, "Indian yard (1937)"},
    {"ind-ft", QUANTITY_LENGTH, 0.30479841, "Indian foot (1937)"},
    {"ind-ch", QUANTITY_LENGTH, 20.11669506, "Indian chain"},
    {"rad", QUANTITY_ANGLE, 1, "radian"},
    {"deg", QUANTITY_ANGLE, DEGREE, "degree"},
    {"grad", QUANTITY_ANGLE, PI / 200, "grad"},
    {0},
};

const NamedDatum named_datums[] = {
    {"WGS84", "WGS84", "0,0,0", NULL, "World Geodetic System 1984"},
    {"GGRS87", "GRS80", "-199.87,74.79,246.62", NULL, "Greek Geodetic Reference System 1987"},
    {"NAD83", "GRS80", "0,0,0", NULL, "North American Datum 1983"},
    {"NAD27", "clrk66", NULL, "@conus,@alaska,@ntv2_0.gsb,@ntv1_can.dat", "North American Datum 1927"},
    {"potsdam", "bessel", NULL, "@BETA2007.gsb", "Deutsches Hauptdreiecksnetz"},
    {"carthage", "clrk80ign", "-263.0,6.0,431.0", NULL, "Carthage"},
    {"hermannskogel", "bessel", "577.326,90.129,463.919,5.137,1.474,5.297,2.4232", NULL, "Hermannskogel"},
    {"ire65", "mod_airy", "482.530,-130.596,564.557,-1.042,-0.214,-0.631,8.15", NULL, "Ireland 1965"},
    {"nzgd49", "intl", "59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993", NULL, "New Zealand Geodetic Datum 1949"},
    {"OSGB36", "airy", "446.448,-125.157,542.060,0.1502,0.2470,0.8421,-20.4894", NULL,
     "Ordnance Survey of Great Britain 1936"},
    {0},
};

#define DMS(degrees, minutes, seconds) ((degrees) + (minutes) / 60.0 + (seconds) / 3600.0)

const NamedMeridian named_meridians[] = {
    {"greenwich", 0},
    {"lisbon", -DMS(9, 7, 54.862)},
    {"paris", DMS(2, 20, 14.025)},
    {"bogota", -DMS(74, 4, 51.3)},
    {"madrid", -DMS(3, 41, 16.58)},
    {"rome", DMS(12, 27, 8.4)},
    {"bern", DMS(7, 26, 22.5)},
    {"jakarta", DMS(106, 48, 27.79)},
    {"ferro", -DMS(17, 40, 0)},
    {"brussels", DMS(4, 22, 4.71)},
    {"stockholm", DMS(18, 3, 29.8)},
    {"athens", DMS(23, 42, 58.815)},
    {"oslo", DMS(10, 43, 22.5)},
    {"copenhagen", DMS(12, 34, 40.35)},
    {0},
};

/* Each kind of row starts with its id. */
static const char *id_of(const void *rows, size_t size, size_t index) {
    const char *id;
    memcpy(&id, (const char *)rows + index * size, sizeof id);
    return id;
}

static const void *find(const void *rows, size_t size, const char *id) {
    for (size_t i = 0; id_of(rows, size, i); i++)
        if (ascii_equal(id_of(rows, size, i), id))
            return (const char *)rows + i * size;
    return NULL;
}

const char *named_nearest(const void *rows, size_t size, const char *typed) {
    Suggestion suggestion = {.typed = typed};
    for (size_t i = 0; id_of(rows, size, i); i++)
        suggestion_offer(&suggestion, id_of(rows, size, i));
    return suggestion.best;
}

const NamedEllipsoid *named_ellipsoid(const char *id) {
    return find(named_ellipsoids, sizeof *named_ellipsoids, id);
}

const NamedUnit *named_unit(const char *id) {
    return find(named_units, sizeof *named_units, id);
}

const NamedDatum *named_datum(const char *id) {
    return find(named_datums, sizeof *named_datums, id);
}

const NamedMeridian *named_meridian(const char *id) {
    return find(named_meridians, sizeof *named_meridians, id);
}

Ellipsoid ellipsoid_from_named(const NamedEllipsoid *named) {
    return ellipsoid_from_flattening(named->a, named->rf != 0 ? 1 / named->rf : (named->a - named->b) / named->a);
}
