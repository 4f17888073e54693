# gcc packs a pair of doubles that came in two registers through memory, and the stalled load doubles the time of a
# simple projection.
$(BUILD)/objects/engine/projections/%.o: PAIRS := -fno-tree-slp-vectorize
$(BUILD)/objects/engine/operation/solver.o: PAIRS := -fno-tree-slp-vectorize
ALL_CFLAGS += $(PAIRS)
