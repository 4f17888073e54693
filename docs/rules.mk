# The pages that the extension writes itself.

WITH_EXTENSION = sqlite3 -bail -init /dev/null :memory: '.load $(BUILD)/proj'

.PHONY: docs
docs: $(EXTENSION)
	@$(WITH_EXTENSION) '.read sql/operations.sql' > $(BUILD)/operations.md
	@mv $(BUILD)/operations.md docs/operations.md
	@rm -f docs/gallery/*.svg
	@$(WITH_EXTENSION) '.read sql/gallery.sql'
	@$(WITH_EXTENSION) '.read sql/tissot.sql' > docs/tissot.svg
