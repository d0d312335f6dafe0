cli_folders = {
  'commands': [
    'common',
    'experiment',
    'explore',
    'export',
    'generate',
    'help',
    'lemmas',
    'line_editor',
    'main',
    'plot',
    'solve',
    'status_line',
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
  index = 0
  foreach text : get_option('units') ? ['\n'.join(includes)] : includes
    index += 1
    cli_unit += configure_file(
      input: unit_template,
      output: '@0@_@1@_unit.cpp'.format(name, index),
      configuration: {'INCLUDES': text},
    )
  endforeach
endforeach
