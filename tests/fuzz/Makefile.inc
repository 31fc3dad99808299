# Fuzz targets, one a line.
