(* A random chart, seed 200400 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL := TRUE;
    Out3 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    flag3 : BOOL := TRUE;
    num1 : INT;
    num2 : INT;
    num3 : INT;
    ftrig_1_q : BOOL;
    span : TIME;
    rtrig_2_q : BOOL;
    ftrig_1 : F_TRIG;
    rtrig_2 : R_TRIG;
  END_VAR

  INITIAL_STEP St0:
    Act1(N);
    Act3(N);
    Out2(N);
  END_STEP

  STEP St1:
    Out3(R);
    Out2(N);
    Out1(P0);
  END_STEP

  STEP St2:
    Act3(N);
    Act4(N);
    Act2(P);
    Act2(P);
    Out3(L, T#750ms);
  END_STEP

  STEP St3:
    Act2(P);
  END_STEP

  INITIAL_STEP St4:
  END_STEP

  STEP St5:
    Out2(N);
    Act4(R);
    Act3(L, T#500ms);
    Out3(L, T#1200ms);
    Act1(P1);
  END_STEP

  TRANSITION Tr4 FROM St3 TO St0
    := inC;
  END_TRANSITION

  TRANSITION Tr1 (PRIORITY := 1) FROM St1 TO St3
    := NOT inB;
  END_TRANSITION

  TRANSITION Tr6 (PRIORITY := 9) FROM St4 TO St5
    := St0.X;
  END_TRANSITION

  TRANSITION Tr5 (PRIORITY := 5) FROM St0 TO St0
    := NOT inB AND St0.T > T#30ms;
  END_TRANSITION

  TRANSITION Tr7 (PRIORITY := 9) FROM St5 TO St4
    := NOT St0.X;
  END_TRANSITION

  TRANSITION Tr2 (PRIORITY := 1) FROM St0 TO St2
    := ftrig_1.Q OR St0.T > T#200ms;
  END_TRANSITION

  TRANSITION Tr3 FROM St2 TO St3
    := NOT inA;
  END_TRANSITION

  TRANSITION Tr0 (PRIORITY := 2) FROM St0 TO St1
    := NOT inC;
  END_TRANSITION

  ACTION Act3:
    span := St4.T + St0.T;
    flag1 := NOT Out3 OR NOT inA;
    ftrig_1(CLK := NOT inC);
    ftrig_1_q := ftrig_1.Q;
    num1 := numIn MOD (numIn MOD 4 + 5);
  END_ACTION

  ACTION Act4:
    flag3 := NOT flag3;
    rtrig_2(CLK := NOT St1.X, Q => rtrig_2_q);
    flag2 := rtrig_2.Q;
  END_ACTION

  ACTION Act2:
    IF (St1.T < T#175ms) XOR (St0.X) THEN
      ftrig_1(CLK := ftrig_1.Q);
      ftrig_1_q := ftrig_1.Q;
    END_IF;
    num2 := num2 - 100;
  END_ACTION

  ACTION Act1:
    ftrig_1(CLK := NOT inC);
    ftrig_1_q := ftrig_1.Q;
    num3 := num3 + 7;
  END_ACTION
END_PROGRAM
