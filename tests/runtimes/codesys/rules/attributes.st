(* What is not known to be harmless is abstracted, and what is excluded from the build is out of sight. *)
{attribute 'qualified_only'}
{attribute 'strict'}
TYPE Mode : (Idle := 4, Busy := 5); END_TYPE
TYPE Phase : (Idle := 1, Done := 2); END_TYPE
TYPE Pair : STRUCT {attribute 'noinit'} kept : INT; plain : INT; END_STRUCT END_TYPE
{attribute 'vendor_magic'}
TYPE Odd : INT; END_TYPE

{attribute 'excluded_from_build'}
VAR_GLOBAL CONSTANT top : INT := 1; END_VAR
VAR_GLOBAL CONSTANT top : INT := 2; END_VAR
{attribute 'vendor_magic'}
VAR_GLOBAL listed : INT; END_VAR

FUNCTION_BLOCK Base
  METHOD Kind : INT
    Kind := 1;
  END_METHOD
END_FUNCTION_BLOCK

FUNCTION_BLOCK Derived EXTENDS Base
  {attribute 'excluded_from_build'}
  METHOD Kind : INT
    Kind := 2;
  END_METHOD
END_FUNCTION_BLOCK

{attribute 'vendor_magic' := '{1}'}
FUNCTION One : INT
  One := 1;
END_FUNCTION

PROGRAM P
  VAR
    {attribute 'noinit'}
    stale : INT;
    {attribute 'OPC.UA.DA' := '1'}
    shown : INT;
    pair : Pair; odd : Odd; part : Derived; state, kind, limit, result : INT;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    {region 'all'}
    state := Idle; kind := part.Kind(); limit := top; result := One(); listed := 1;
    {end_region}
  END_ACTION
END_PROGRAM
