# The build folder holds the whole package, so the tests import it from there.
package_files = [
  '__init__.py',
  '__main__.py',
  '_all_networks.py',
  '_answer.py',
  '_at_unknown.py',
  '_bundle.py',
  '_columns.py',
  '_command.py',
  '_core.pyi',
  '_counting.py',
  '_dimacs.py',
  '_drawing.py',
  '_files.py',
  '_graph_input.py',
  '_graphs.py',
  '_hunt.py',
  '_instance.py',
  '_linear.py',
  '_network.py',
  '_numbers.py',
  '_oracle.py',
  '_own_problem.py',
  '_picture.py',
  '_posed.py',
  '_posing.py',
  '_results.py',
  '_rival.py',
  '_search.py',
  '_solving.py',
  '_spec.py',
  '_tables.py',
  'experiments.py',
  'lemmas.py',
  'py.typed',
  'strategies.py',
]
package_folder = python.get_install_dir(subdir: 'paraflow')

package = [
  python.extension_module(
    '_core',
    native_sources,
    override_options: one_unit,
    cpp_args: strict_warnings,
    link_args: '-Wl,--exclude-libs,ALL',
    dependencies: [harness_dep, python_headers, pybind11],
    gnu_symbol_visibility: 'hidden',
    build_by_default: for_wheel,
    subdir: 'paraflow',
    install: for_wheel,
  ),
  custom_target(
    'python-command',
    input: paraflow_exe,
    output: 'paraflow',
    command: ['cp', '@INPUT@', '@OUTPUT@'],
    install: for_wheel,
    install_dir: package_folder,
  ),
]

copies = {'headline.toml': meson.project_source_root() / 'experiments/specs/headline.toml'}
foreach name : package_files
  copies += {name: name}
endforeach
foreach name, source : copies
  package += custom_target(
    'python-' + name,
    input: source,
    output: name,
    command: ['cp', '@INPUT@', '@OUTPUT@'],
    install: for_wheel,
    install_dir: package_folder,
  )
endforeach
alias_target('python-package', package)
