# Shared by the scripts of this folder, which set $root first: where the product is, and whether it is current.

products=$root/releng/org.scarp.product/target/products/scarp
stamp=$root/releng/org.scarp.product/target/sources.cksum
case $(uname) in
    Darwin) product=$products/macosx/cocoa/aarch64/Scarp.app/Contents/Eclipse ;;
    *) product=$products/linux/gtk/x86_64/scarp ;;
esac

# A checksum of everything that the product is built from.
sources_checksum() (
    cd "$root"
    find pom.xml LICENSE NOTICE.md .mvn bundles features target-platform README.md docs releng/emf releng/org.scarp.product \
        \( -name target -o -name emf-gen -o -name '.polyglot.*' -o -name '.tycho-*' \) -prune \
        -o -type f -exec cksum {} + | LC_ALL=C sort | cksum
)

product_is_current() {
    [ -x "$product/scarp" ] && [ -f "$stamp" ] && [ "$(cat "$stamp")" = "$(sources_checksum)" ]
}

# Builds the product if it is missing or stale. Of several callers at once, one builds and the others wait.
ensure_product() {
    product_is_current || (
        if command -v flock >/dev/null; then flock 9; fi
        product_is_current && exit
        echo "Building Scarp; the first build takes a few minutes." >&2
        checksum=$(sources_checksum)
        log=$(mktemp)
        trap 'rm -f "$log"' EXIT
        if ! (cd "$root" && releng/mvn -B -Dproduct.only clean package) >"$log" 2>&1 </dev/null; then
            tail -n 60 "$log" >&2
            echo "The build failed." >&2
            exit 2
        fi
        echo "$checksum" >"$stamp"
    ) 9>"$root/.build.lock"
}
