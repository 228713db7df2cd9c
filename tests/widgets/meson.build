subdir('code')
subdir('timeline')
