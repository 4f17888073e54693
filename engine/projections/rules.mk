# gcc packs a pair of doubles that came in two registers through memory, and the stalled load doubles the time of a
# simple projection.
PAIR_PASSERS := projections/% conversions/% transformations/% operation/projection operation/solver
$(PAIR_PASSERS:%=$(BUILD)/objects/engine/%.o): PAIRS := -fno-tree-slp-vectorize
ALL_CFLAGS += $(PAIRS)
