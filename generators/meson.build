generator_sources = files(
  'family.cpp',
)
