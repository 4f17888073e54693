/* Dates are in the Gregorian calendar, continued backwards. */
#include "engine/conversions/basic/time_units.h"

#include <math.h>

#define GPS_ORIGIN 44244.0 /* 1980-01-06 */
#define MOST_YEARS 1e6

/* The first day of a month, which may be the thirteenth. Counting years from March puts the leap day last. */
static double month_start(double year, double month) {
    double years = month <= 2 ? year - 1 : year, months = month <= 2 ? month + 9 : month - 3;
    return 365 * years + floor(years / 4) - floor(years / 100) + floor(years / 400) + floor((153 * months + 2) / 5) -
           678881;
}

static double year_length(double year) {
    return month_start(year + 1, 1) - month_start(year, 1);
}

static double year_of(double mjd) {
    double year = floor(1858.879 + mjd / 365.2425);
    return mjd < month_start(year, 1) ? year - 1 : mjd >= month_start(year + 1, 1) ? year + 1 : year;
}

static double date_to_mjd(double date) {
    double year = floor(date / 10000), month = floor((date - 10000 * year) / 100),
           day = floor(date - 10000 * year - 100 * month);
    double mjd = month_start(year, month) + day - 1;
    return month >= 1 && month <= 12 && day >= 1 && mjd < month_start(year, month + 1) ? mjd : NAN;
}

static double date_from_mjd(double mjd) {
    /* Half a second's grace, so that a midnight that came through decimal years stays on its day. */
    double day = floor(mjd + 6e-6), year = year_of(day);
    int month = 1;
    while (month < 12 && day >= month_start(year, month + 1))
        month++;
    return 10000 * year + 100 * month + day - month_start(year, month) + 1;
}

double time_to_mjd(TimeUnit unit, double value) {
    double year = floor(value);
    double mjd = unit == TIME_DECIMAL_YEAR ? month_start(year, 1) + (value - year) * year_length(year)
                 : unit == TIME_GPS_WEEK   ? GPS_ORIGIN + 7 * value
                 : unit == TIME_YYYYMMDD   ? date_to_mjd(value)
                                           : value;
    return fabs(mjd) < 365 * MOST_YEARS ? mjd : NAN;
}

double time_from_mjd(TimeUnit unit, double mjd) {
    double year = year_of(mjd);
    return unit == TIME_DECIMAL_YEAR ? year + (mjd - month_start(year, 1)) / year_length(year)
           : unit == TIME_GPS_WEEK   ? (mjd - GPS_ORIGIN) / 7
           : unit == TIME_YYYYMMDD   ? date_from_mjd(mjd)
                                     : mjd;
}
