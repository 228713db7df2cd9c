subdir('editor')
subdir('cli')
subdir('certificate')
