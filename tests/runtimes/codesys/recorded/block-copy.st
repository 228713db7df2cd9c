FUNCTION_BLOCK Adder
  VAR_IN_OUT sum : INT; END_VAR
  METHOD Add : INT
    sum := sum + 10;
  END_METHOD
  ;
END_FUNCTION_BLOCK

PROGRAM P
  VAR_OUTPUT total : INT; END_VAR
  VAR original, copy : Adder; END_VAR
  original(sum := total);
  copy := original;
  copy.Add();
END_PROGRAM
