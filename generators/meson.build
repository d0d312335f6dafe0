generator_sources = files(
  'bipartite_networks.cpp',
  'family.cpp',
  'network_builder.cpp',
  'random.cpp',
  'sparse_networks.cpp',
  'worst_cases.cpp',
)
