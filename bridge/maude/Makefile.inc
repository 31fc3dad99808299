dist_pkgdata_DATA += bridge/maude/lgg.maude
