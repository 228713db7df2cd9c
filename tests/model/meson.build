subdir('format')
subdir('project')
subdir('edit')
subdir('layout')
