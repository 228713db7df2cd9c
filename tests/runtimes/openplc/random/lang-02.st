(* A random chart, seed 200100 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL := TRUE;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL;
    num1 : INT := 5;
    num2 : INT;
    num3 : INT := 1;
    ftrig_1_q : BOOL;
    span : TIME;
    ftrig_1 : F_TRIG;
  END_VAR

  INITIAL_STEP St0:
    Act1(D, T#750ms);
    Out2(P);
  END_STEP

  STEP St1:
    Out2(N);
    Out1(P0);
  END_STEP

  STEP St2:
    Out1(P0);
    Out2(N);
  END_STEP

  STEP St3:
  END_STEP

  STEP St4:
    Act4(SL, T#333ms);
    Out3(P1);
    Out3(R);
    Act2(P0);
    Act3(P);
  END_STEP

  INITIAL_STEP St5:
    Act2(DS, T#200ms);
    Out3(SL, T#600ms);
    Act2(DS, T#500ms);
  END_STEP

  STEP St6:
    Act2(R);
  END_STEP

  TRANSITION FROM St0 TO St1
    := inB AND inA;
  END_TRANSITION

  TRANSITION FROM St1 TO St3
    := NOT inD;
  END_TRANSITION

  TRANSITION FROM St0 TO St2
    := inB AND NOT inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St2 TO St3
    := inB AND ftrig_1.Q OR inE AND NOT inA;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := Out1 OR St3.T > T#1500ms;
  END_TRANSITION

  TRANSITION FROM St4 TO St0
    := inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 9) FROM St5 TO St6
    := St2.X;
  END_TRANSITION

  TRANSITION (PRIORITY := 9) FROM St6 TO St5
    := NOT St2.X;
  END_TRANSITION

  ACTION Act1:
    flag2 := (-num1) = num2;
    num1 := num1 - 9000;
    ftrig_1(CLK := ftrig_1.Q, Q => ftrig_1_q);
    CASE num1 MOD 8 OF
      0:
        flag2 := NOT flag2;
      1, 2:
        num2 := numIn - 10;
      3..5:
        num1 := num1 + 1;
    ELSE
      num3 := num3 - 3;
    END_CASE;
  END_ACTION

  ACTION Act2:
    CASE num3 MOD 8 OF
      1:
        CASE numIn MOD 8 OF
          -7..-1:
            span := St2.T + T#1500ms;
          0, 4:
            num1 := numIn + num3;
          1..3, 6:
            num1 := num1 - (-numIn);
        ELSE
          ftrig_1(CLK := inE);
          ftrig_1_q := ftrig_1.Q;
        END_CASE;
      2:
        flag1 := NOT flag1;
      7:
        IF St3.X THEN
          flag2 := (numIn + 9) <> num1;
        END_IF;
    END_CASE;
    IF NOT (NOT inB AND NOT St0.X) THEN
      num2 := numIn + num1;
      ftrig_1(CLK := inD);
      ftrig_1_q := ftrig_1.Q;
    END_IF;
    Out1 := NOT Out1;
  END_ACTION

  ACTION Act3:
    ftrig_1(CLK := inB);
    ftrig_1_q := ftrig_1.Q;
    IF ftrig_1.Q THEN
      num3 := num2 + 8;
    ELSE
      IF NOT Out1 THEN
        num3 := (num3 + 6) + (numIn + 4);
      END_IF;
    END_IF;
    ftrig_1(CLK := num2 > num1);
    ftrig_1_q := ftrig_1.Q;
  END_ACTION

  ACTION Act4:
    CASE numIn MOD 8 OF
      0:
        flag1 := inC;
      1, 2:
        span := St1.T + St0.T;
      3..5:
        CASE numIn MOD 8 OF
          1:
            num1 := (-numIn) / 5;
          2:
            num3 := num2 / 2;
          7:
            num3 := (num3 + 20110) + (num3 - 4);
        ELSE
          num1 := (-numIn) + num1;
        END_CASE;
    ELSE
      flag1 := ftrig_1.Q;
    END_CASE;
    ftrig_1(CLK := inD, Q => ftrig_1_q);
  END_ACTION
END_PROGRAM
