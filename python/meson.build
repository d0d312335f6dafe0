# Only a wheel needs these. Without them, there is just no target `python-package`.
python = import('python').find_installation(required: for_wheel, pure: false)
if not python.found()
  subdir_done()
endif
python_headers = python.dependency(required: for_wheel, include_type: 'system')
pybind11 = dependency('pybind11', method: 'pkg-config', required: for_wheel, include_type: 'system')
if not (python_headers.found() and pybind11.found())
  subdir_done()
endif

native_sources = files(
  'native/columns.cpp',
  'native/conjectures.cpp',
  'native/files.cpp',
  'native/flows.cpp',
  'native/functions.cpp',
  'native/hunting.cpp',
  'native/job.cpp',
  'native/memory_watch.cpp',
  'native/module.cpp',
  'native/numbers.cpp',
  'native/pictures.cpp',
  'native/search.cpp',
  'native/solving.cpp',
)

subdir('paraflow')
