# The npm package, whose manifest is the top-level package.json, and the tools that check it.

CI_PACKAGES += nodejs $(if $(shell command -v npm),,npm)
NPM_TOOLS := @eslint/js@9.39.5 eslint@9.39.5 globals@15.15.0 typescript-eslint@8.76.0 typescript@5.9.3 \
	@types/node@20.19.43 @types/better-sqlite3@9.6.0 better-sqlite3@12.11.1
NODE_MODULES := build/npm/node_modules
NODE_PLATFORM = $(shell node -p 'process.platform + "-" + process.arch')

.PHONY: node-files dist-npm lint-node

# npm runs this before it packs, and so when it installs from git.
node-files: $(EXTENSION) $(BUILD)/NOTICE.md
	@rm -rf build/node
	@mkdir -p build/node/$(NODE_PLATFORM)
	@cp $(EXTENSION) build/node/$(NODE_PLATFORM)
	@cp $(BUILD)/NOTICE.md build/node

dist-npm: $(EXTENSION) $(BUILD)/NOTICE.md
	@mkdir -p dist
	@MAKEFLAGS=-s npm pack --silent --pack-destination dist

build/npm/installed: packages/node/rules.mk
	@mkdir -p $(@D)
	@echo '{"private": true}' >$(@D)/package.json
	@npm install --prefix $(@D) --loglevel error --ignore-scripts --no-audit --no-fund --save-exact $(NPM_TOOLS)
	@touch $@

lint: lint-node
lint-node: build/npm/installed
	@NODE_PATH=$(NODE_MODULES) $(NODE_MODULES)/.bin/eslint -c packages/node/eslint.config.js \
		$(shell git ls-files '*.js' '*.ts' '*.mts')
	@$(NODE_MODULES)/.bin/tsc --noEmit --strict --allowJs --checkJs --skipLibCheck --module node16 \
		--typeRoots $(NODE_MODULES)/@types --types node packages/node/index.js packages/node/index.d.ts
