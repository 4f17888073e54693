# tests/oracle/formats.py validates PROJJSON against its schema.
CI_PACKAGES += python3-jsonschema
