FUNCTION_BLOCK Box
  VAR asked, kept : INT; END_VAR
  PROPERTY Depth : INT
    GET asked := asked + 1; Depth := kept; END_GET
  END_PROPERTY
  IF asked > 9 THEN asked := 0; END_IF;
  kept := 1;
END_FUNCTION_BLOCK
