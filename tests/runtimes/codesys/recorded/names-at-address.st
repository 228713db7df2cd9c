PROGRAM P
  VAR_OUTPUT seen : INT; END_VAR
  VAR first, second AT %MW2 : INT; END_VAR
  first := 5;
  seen := second;
END_PROGRAM
