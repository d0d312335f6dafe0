cli_folders = {
  'commands': [
    'common',
    'experiment',
    'explore',
    'export',
    'generate',
    'lemmas',
    'main',
    'plot',
    'solve',
    'verify',
  ],
  'parser': ['command'],
}

cli_unit = []
foreach name, sources : cli_folders
  includes = []
  foreach source : sources
    includes += '#include "cli/@0@.cpp"'.format(source)
  endforeach
  cli_unit += configure_file(
    input: unit_template,
    output: name + '_unit.cpp',
    configuration: {'INCLUDES': '\n'.join(includes)},
  )
endforeach
