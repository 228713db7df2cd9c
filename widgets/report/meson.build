report_sources = files('comparison.c', 'cover.c', 'drawings.c', 'flow.c', 'prose.c', 'report.c', 'runs.c', 'timing.c',
  'trust.c', 'verdicts.c')
report_dep = declare_dependency(
  link_with: static_library('report', report_sources, dependencies: paint_dep),
  dependencies: paint_dep)
