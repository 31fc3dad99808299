# make install and make uninstall.

make_in_build_tree() {
    succeeds env -u MAKEFLAGS make -s -C "$LGG_BUILDDIR" "$@"
}

test_destdir_gets_every_part_and_uninstall_takes_it_away() {
    local part
    make_in_build_tree install DESTDIR="$PWD/stage" prefix=/opt/terms
    for part in bin/lgg lib/liblgg.so.1 lib/pkgconfig/lgg.pc lib/lgg/plugins/absorption.so \
        include/lgg/lgg.h include/lgg/lgg-plugin.h share/man/man1/lgg.1 share/lgg/lgg.maude \
        share/bash-completion/completions/lgg; do
        [[ -f stage/opt/terms/$part ]] || fail "$part was not installed"
    done
    PKG_CONFIG_PATH=stage/opt/terms/lib/pkgconfig succeeds pkg-config --variable=plugindir lgg
    expect_stdout /opt/terms/lib/lgg/plugins

    make_in_build_tree uninstall DESTDIR="$PWD/stage" prefix=/opt/terms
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
