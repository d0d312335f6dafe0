example_programs = []
foreach name, needs : {
  'conjecture': harness_dep,
  'first': paraflow_dep,
  'own_kernel': paraflow_dep,
  'ratio_cycle': harness_dep,
  'root_two': paraflow_dep,
  'study': harness_dep,
}
  example_programs += executable(
    name,
    name + '.cpp',
    dependencies: needs,
    override_options: ['optimization=0'],
    build_by_default: false,
  )
endforeach
