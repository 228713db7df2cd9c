subdir('search')
subdir('circuit')
subdir('proof')
subdir('check')
