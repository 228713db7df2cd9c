FUNCTION_BLOCK Base
  METHOD FB_init : BOOL
    VAR_INPUT bInitRetains, bInCopyCode : BOOL; END_VAR
    Prepare();
  END_METHOD
  METHOD Prepare : BOOL
    ;
  END_METHOD
  ;
END_FUNCTION_BLOCK

FUNCTION_BLOCK Derived EXTENDS Base
  VAR_OUTPUT level : INT := 3; END_VAR
  METHOD Prepare : BOOL
    level := 9;
  END_METHOD
  ;
END_FUNCTION_BLOCK

PROGRAM P
  VAR_OUTPUT seen : INT; END_VAR
  VAR tank : Derived; END_VAR
  seen := tank.level;
END_PROGRAM
