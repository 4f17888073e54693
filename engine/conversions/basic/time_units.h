/* The ways to write an epoch, by way of the modified Julian date. Each gives NaN for what is no date. */
#ifndef ENGINE_CONVERSIONS_BASIC_TIME_UNITS_H
#define ENGINE_CONVERSIONS_BASIC_TIME_UNITS_H

typedef enum { TIME_MJD, TIME_DECIMAL_YEAR, TIME_GPS_WEEK, TIME_YYYYMMDD } TimeUnit;
#define TIME_UNIT_NAMES "mjd|decimalyear|gps_week|yyyymmdd"

double time_to_mjd(TimeUnit unit, double value);
double time_from_mjd(TimeUnit unit, double mjd);

#endif
