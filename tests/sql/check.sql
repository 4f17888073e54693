-- proj_check.
.read tests/support/begin.sql

INSERT INTO same SELECT column1, proj_check(column1), column2 FROM (VALUES
    (NULL, NULL),
    ('+proj=utm +zone=32 +datum=WGS84 +units=m +no_defs +type=crs', NULL),
    ('+proj=longlat +ellps=bessel +towgs84=1,2,3 +no_defs', NULL),
    ('+init=epsg:25832', NULL),
    ('EPSG:2393+5717', NULL),
    (4326, NULL),
    ('urn:ogc:def:coordinateOperation:EPSG::1173', NULL),
    ('+proj=pipeline +zone=32 +step +proj=utm +step +proj=affine +xoff=1 +omit_fwd', NULL),
    ('+proj=utm +zone=14 +elps=clrk66', '+elps is not a parameter of utm; did you mean +ellps?'),
    ('+proj=merc +zone=14', '+zone is not a parameter of merc'),
    ('+proj=utm +zone=14 +zone=15', '+zone is given twice, and only the first counts'),
    ('+proj=affine +x_0=40', '+x_0 has no effect on this affine'),
    ('+proj=utm +zone=32 +x_0=0.5 +y_0=0', '+x_0 has no effect on this utm'),
    ('+proj=merc +lat_ts=10 +k=2', '+k has no effect on this merc'),
    ('+proj=tmerc +lon_0=9 +lat_0=1 +k=0.9 +x_0=1 +y_0=2', NULL),
    ('+proj=moll +lat_0=40', '+lat_0 has no effect on this moll'),
    ('+proj=pipeline +step +proj=noop +step +proj=affine +xof=1', 'step 2: +xof is not a parameter of affine; did you mean +xoff?'),
    ('+proj=pipeline +elps=intl +step +proj=cart +step +proj=cart +inv', '+elps is used by no step; did you mean +ellps?'));

INSERT INTO same SELECT substr(column1, 1, 80) || ' gives ' || quote(proj_check(column1)), proj_check(column1) LIKE column2, 1 FROM (VALUES
    ('+proj=tmrec', '%"tmerc"%'),
    ('+proj=utm +zone=61 +ellps=GRS80', '%zone%'),
    ('+proj=lcc +lat1=45', '%' || char(10) || '+lat1 is not a parameter of lcc; did you mean +lat_1?'),
    ('+proj=hgridshift +grids=absent.gsb', '%absent.gsb%'),
    ('+proj=pipeline +step +proj=affine +s11=0 +omit_fwd', '%inver%'),
    ('+proj=pipeline +step', '_%'),
    ('EPSG:999999', '%999999%'),
    ('PROJCS["cut short"', '_%'),
    ('+proj=merc' || replace(hex(zeroblob(21)), '00', ' +what'), '%and more'));

.read tests/support/end.sql
