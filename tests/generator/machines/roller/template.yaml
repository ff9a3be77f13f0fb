kind: roller
load: 10 kN
title_block: {designation: РЛ, author: Студент, checker: Руководитель, organisation: Кафедра, group: "0412"}
