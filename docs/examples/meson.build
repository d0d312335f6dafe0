example_programs = []
foreach name : ['conjecture', 'ratio_cycle', 'study']
  example_programs += executable(
    name,
    name + '.cpp',
    dependencies: harness_dep,
    override_options: ['optimization=0'],
    build_by_default: false,
  )
endforeach
