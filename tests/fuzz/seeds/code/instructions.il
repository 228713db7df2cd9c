LD n
ADD( x
MUL 2
)
ST x
again: GT 3
JMPCN done
CAL t(IN := a, PT := T#1s)
LDN t.Q
S q
done: RET
