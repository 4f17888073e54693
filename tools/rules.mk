# Formatting and static checks. FILES narrows the C files.

CI_PACKAGES += clang clang-format clang-tidy shellcheck flake8 mypy
FILES ?= $(shell git ls-files --cached --others --exclude-standard '*.c' '*.h')
scripts_of = $(shell git grep -Il '^\#!.*$(1)' -- ':!*.md' ':!*.mk')
PYTHON_FILES = $(sort $(shell git ls-files '*.py') $(call scripts_of,python))

.PHONY: format format-check tidy lint
format:
	@clang-format -i $(FILES)

format-check:
	@clang-format --dry-run -Werror $(FILES)

tidy:
	@printf '%s\n' $(filter %.c,$(FILES)) | xargs -P 2 -I {} \
		clang-tidy --quiet {} -- $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) -fno-caret-diagnostics

lint: format-check
	@tools/check-includes
	@shellcheck $(call scripts_of,/\(ba\)\?sh$$)
	@flake8 --max-line-length 120 $(PYTHON_FILES)
	@mypy --strict --scripts-are-modules --cache-dir $(BUILD)/mypy $(filter-out tests/%,$(PYTHON_FILES))
