## Theorems A and B on finite graphs. They need MathComp, and nothing else in the Coq library.

coq_graph_sources = \
  certificates/coq/graph/GraphClaims.v \
  certificates/coq/graph/Sums.v \
  certificates/coq/graph/Bochner.v \
  certificates/coq/graph/Configurations.v \
  certificates/coq/graph/BirthDeath.v \
  certificates/coq/graph/Occupancy.v \
  certificates/coq/graph/Layers.v \
  certificates/coq/graph/TwoParticles.v \
  certificates/coq/graph/SingleParticle.v \
  certificates/coq/graph/Cycle.v
coq_graph_objects = $(coq_graph_sources:.v=.vo)

EXTRA_DIST += $(coq_graph_sources) tests/coq/graph.sh tests/coq/Graph.v

CLEANFILES += $(coq_graph_objects) $(coq_graph_sources:.v=.vok) $(coq_graph_sources:.v=.vos) \
  certificates/coq/graph/.*.aux

certificates/coq/graph/Sums.vo: certificates/coq/graph/GraphClaims.vo
certificates/coq/graph/Bochner.vo: certificates/coq/graph/Sums.vo
certificates/coq/graph/Configurations.vo: certificates/coq/graph/Sums.vo
certificates/coq/graph/BirthDeath.vo: certificates/coq/graph/Bochner.vo \
  certificates/coq/graph/Configurations.vo
certificates/coq/graph/Occupancy.vo: certificates/coq/graph/BirthDeath.vo
certificates/coq/graph/Layers.vo: certificates/coq/graph/Configurations.vo
certificates/coq/graph/TwoParticles.vo: certificates/coq/graph/Configurations.vo
certificates/coq/graph/SingleParticle.vo: certificates/coq/graph/Bochner.vo \
  certificates/coq/graph/Layers.vo certificates/coq/graph/TwoParticles.vo
certificates/coq/graph/Cycle.vo: certificates/coq/graph/Occupancy.vo \
  certificates/coq/graph/SingleParticle.vo

coqgraphdir = $(coqlibdir)/graph

if HAVE_MATHCOMP
coqgraph_DATA = $(coq_graph_sources) $(coq_graph_objects)
TESTS += tests/coq/graph.sh
endif
