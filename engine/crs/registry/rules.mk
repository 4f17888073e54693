# The built-in registry: a slim copy of PROJ's database. `make PROJ_DB=/path/to/proj.db` embeds another.
PROJ_DB ?= $(firstword $(wildcard /usr/share/proj/proj.db /opt/homebrew/share/proj/proj.db \
	/usr/local/share/proj/proj.db) /usr/share/proj/proj.db)
BUILD_PACKAGES += proj-data sqlite3
