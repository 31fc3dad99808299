# make install and make uninstall.

# usage: staged TARGET
# Installs or uninstalls in ./stage/opt/terms, whatever folders configure was given.
staged() {
    local prefix=/opt/terms
    succeeds env -u MAKEFLAGS make -s -C "$LGG_BUILDDIR" "$1" DESTDIR="$PWD/stage" prefix=$prefix \
        bindir=$prefix/bin libdir=$prefix/lib includedir=$prefix/include \
        datadir=$prefix/share mandir=$prefix/share/man
}

test_destdir_gets_every_part_and_uninstall_takes_it_away() {
    local part
    staged install
    for part in bin/lgg lib/liblgg.so.1 lib/pkgconfig/lgg.pc lib/lgg/plugins/absorption.so \
        include/lgg/lgg.h include/lgg/lgg-plugin.h share/man/man1/lgg.1 share/lgg/lgg.maude \
        lib/liblgg-formats.so.1 lib/pkgconfig/lgg-formats.pc include/lgg/lgg-formats.h \
        share/bash-completion/completions/lgg; do
        [[ -f stage/opt/terms/$part ]] || fail "$part was not installed"
    done
    PKG_CONFIG_PATH=stage/opt/terms/lib/pkgconfig succeeds pkg-config --variable=plugindir lgg
    expect_stdout /opt/terms/lib/lgg/plugins

    staged uninstall
    succeeds find stage ! -type d -o -name '*lgg*'
    expect_stdout
}

test_installed_command_uses_installed_plugins() {
    use_installed
    succeeds lgg theories
    expect_stdout_lacks .libs
    succeeds lgg generalize -t 'absorb(f,e)' e 'f(a,b)'
    expect_stdout_unordered 'f(X1,b)' 'f(a,X1)'
}
