population:
  characteristics:
    age-group: {levels: ["18-64 = >=18 and <=64", ">64"]}
