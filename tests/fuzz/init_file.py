"""First inputs for the fuzz target of the same name."""


def seeds():
    init = "# <a>\n<metadata> +version=1\n< a > +init=input:B # note\n +xoff=1 <>\n<b> proj=affine"
    ini = ("[general]\n; note\nnetwork = off\ncdn_endpoint = \"http://127.0.0.1:1/\"\ncache_enabled = on ; note\n"
           "cache_size_MB = -1\ncache_ttl_sec = 5\nca_bundle_path = a\ntmerc_default_algo = auto\n")
    return [init.encode(), init.encode("utf-16"), ini.encode()]
