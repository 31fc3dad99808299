# The page of lgg mine --to html, in headless Chromium.

hostile='<img src=x onerror=alert(1)></code><script>document.title=1</script>&amp;'

write_page() {
    {
        printf "f(g(a,b),h(%s),%s,'$hostile')\n" c c d d e e u u v v
        printf 'k(l,m,n) * %s - %s\n' '(u + v)' 1 w 2 x 3 y 4
    } >'<b>.term'
    succeeds lgg mine -o page.html '<b>.term'
}

# Prints what the script $1 returns, once it has run in a frame beside the page.
in_browser() {
    need chromium
    cat >probe.html <<END
<iframe src="page.html" width="1200" height="700"></iframe><pre></pre><script>
onload = async () => {
    const page = frames[0].document, all = selector => [...page.querySelectorAll(selector)];
    const shown = selector => all(selector).filter(element => element.offsetParent);
    const lines = await (async () => { $1 })();
    document.querySelector("pre").textContent = lines.map(line => "\n@" + encodeURIComponent(line)).join("") + "\n";
};
</script>
END
    local flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-sync
        --disable-background-networking --disable-component-update --allow-file-access-from-files)
    ((EUID > 0)) || flags+=(--no-sandbox)
    timeout 120 chromium "${flags[@]}" --user-data-dir="$PWD/profile" --virtual-time-budget=5000 \
        --dump-dom "file://$PWD/probe.html" 2>browser.log |
        sed -n 's/%/\\x/g; s/^@//p' | while read -r line; do printf '%b\n' "$line"; done
}

test_choosing_a_pattern_shows_its_uses_side_by_side_and_names_stay_text() {
    need chromium
    write_page
    succeeds in_browser '
        const lines = [shown("section").map(section => section.id).join(), shown("figure code")[0].textContent,
                       shown("figcaption")[0].textContent, all("img, script, b, link").length];
        all("nav a")[1].click();
        await new Promise(done => setTimeout(done, 100));
        const [first, second] = shown("figure").map(figure => figure.getBoundingClientRect());
        const colours = selector => shown(selector).map(mark => getComputedStyle(mark).backgroundColor);
        const [one, two] = colours("h2 mark"), values = colours("figure mark");
        return [...lines, shown("section").map(section => section.id).join(), shown("figure").length,
                shown("figure code")[0].textContent, first.top == second.top && first.right <= second.left,
                one != two && values.every((colour, i) => colour == (i % 2 ? two : one))];'
    expect_stdout pattern-1 "f(g(a,b),h(c),c,'$hostile')" '<b>.term: 1' 0 \
        pattern-2 4 'k(l,m,n) * (u + v) - 1' true true
}

test_the_page_needs_nothing_else() {
    write_page
    expect_file_has page.html "default-src 'none'"
    run grep -E '<(script|img|link)|href="[^#]' page.html
    expect_stdout
}
