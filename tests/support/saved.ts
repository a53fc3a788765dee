/** What released versions of the page saved. These must keep opening: never change them. */
export const FORMAT_1 = {
  fragment:
    "#1.eyJyZW50IjoiMi42MDAiLCJydWxlIjoibWF4aW1pbiIsImFnZW50IjoxLCJkZWNpbWFscyI6MiwibWFyayI6ImNvbW1hIiwicGVvcGxlIjpbWyJab8OrIiwiIiwiMS4xMjAsNTAiLCI4MDAiXSxbIuWkqumDjiIsIiIsIjk0MCIsIjcwMCJdLFsiQ3kiLCI3MjAiLCI4MDAg4oKsIiwiOTAwIl1dLCJyb29tcyI6W1siTWFzdGVyIiwiMiIsIiIsIjEwMDAiXSxbIkdhcmRlbiIsIjEiLCIwIiwiIl1dfQ.a634be88",
  storage:
    `{"format":1,"draft":{"rent":"2.600","rule":"maximin","agent":1,"decimals":2,"mark":"comma","people":[["Zoë","","1.120,50","800"],["太郎","","940","700"],["Cy","720","800 €","900"]],"rooms":[["Master","2","","1000"],["Garden","1","0",""]]},"undo":[],"redo":[]}`,
  draft: {
    "rent": "2.600",
    "rule": "maximin",
    "agent": 1,
    "decimals": 2,
    "mark": "comma",
    "people": [{ "name": "Zoë", "budget": "", "values": ["1.120,50", "800"] }, {
      "name": "太郎",
      "budget": "",
      "values": ["940", "700"],
    }, { "name": "Cy", "budget": "720", "values": ["800 €", "900"] }],
    "rooms": [{ "name": "Master", "beds": "2", "minRent": "", "maxRent": "1000" }, {
      "name": "Garden",
      "beds": "1",
      "minRent": "0",
      "maxRent": "",
    }],
  },
  /** As the page downloads it. */
  household: {
    rent: 2600,
    people: ["Zoë", "太郎", "Cy"],
    rooms: ["Master", "Garden"],
    values: [[1120.5, 800], [940, 700], [800, 900]],
    budgets: { Cy: 720 },
    minRent: { Garden: 0 },
    maxRent: { Master: 1000 },
    beds: { Master: 2 },
  },
  bills: ["Zoë Master 940.00", "太郎 Master 940.00", "Cy Garden 720.00"],
};

/** The private key in `storage` was made for this example alone. */
export const FORMAT_2 = {
  "fragment":
    "#2.h.eyJyZW50IjoiMy4wMDAiLCJjb21tb24iOiI2MDAiLCJydWxlIjoibWF4aW1pbiIsImFnZW50IjoxLCJzY2FsZSI6Im1vbmV5IiwibWFyayI6ImNvbW1hIiwiY3VycmVuY3kiOiJFVVIiLCJkZWNpbWFscyI6MiwicGVvcGxlIjpbWyJab8OrICYgQWJlIiwiMS41MDAiLCIyIiwiMS4xMjAsNTAiLCJuZXZlciJdLFsi5aSq6YOOIiwiIiwiIiwiOTQwIiwiNzMwIl0sWyJDeSIsIiIsIjAsNSIsIjgwMCDigqwiLCI4MDAiXV0sInJvb21zIjpbWyJNYXN0ZXIiLCIxIiwiIiwiMTEwMCJdLFsiVHdpbiIsIjIiLCIwIiwiIl1dfQ.ea2cc7dc",
  "invitation":
    "#2.i.eyJwdWJsaWNLZXkiOiJCS3ZOMzBlU3hlV3JJTkhIMnlkaGVkMGMxUlYweFRLZGQyQ1FDTnhyLUc2QjRQUzlIbkFOb2xXSFM2Z2FRVDRkRV9HcWRlTHkxTTZha3Zzdjlfb0YxYUUiLCJob3N0IjowLCJkcmFmdCI6eyJyZW50IjoiMy4wMDAiLCJjb21tb24iOiI2MDAiLCJydWxlIjoibWF4aW1pbiIsImFnZW50IjoxLCJzY2FsZSI6Im1vbmV5IiwibWFyayI6ImNvbW1hIiwiY3VycmVuY3kiOiJFVVIiLCJkZWNpbWFscyI6MiwicGVvcGxlIjpbWyJab8OrICYgQWJlIiwiIiwiMiIsIiIsIiJdLFsi5aSq6YOOIiwiIiwiIiwiIiwiIl0sWyJDeSIsIiIsIjAsNSIsIiIsIiJdXSwicm9vbXMiOltbIk1hc3RlciIsIjEiLCIiLCIxMTAwIl0sWyJUd2luIiwiMiIsIjAiLCIiXV19fQ.ddf5b5f7",
  "reply":
    "#2.r.176bcb52BNcj3ZhYpMGAyWziPt2UAcdZWr08xFWIj-5WnMnrk9wekQ9Rc4ffrrJQpxfiqHTVLIoyW7JbuRnsFQ-dXCaWzAlE4qHOl5bSt3G4-O4thFbJPz3dMSjOX_mQtTjm_gFStSn6qWLVYDtJMlfnJe3-J-zuzfVo5l7f5luPSz0.664856ce",
  "result":
    "#2.b.eyJpZCI6IjE3NmJjYjUyIiwibWFyayI6ImNvbW1hIiwiY3VycmVuY3kiOiJFVVIiLCJkZWNpbWFscyI6Miwicm9vbXMiOlsiTWFzdGVyIiwiVHdpbiJdLCJzaGFyZXMiOltbIlpvw6sgJiBBYmUiLDAsIjE0MDMuMTkiLDM0Mi44Nl0sWyLlpKrpg44iLDEsIjg0MS4yNyIsMTcxLjQzXSxbIkN5IiwxLCI3NTUuNTQiLDg1LjcxXV19.35c2752e",
  "storage":
    '{"format":2,"draft":{"rent":"3.000","common":"600","rule":"maximin","agent":1,"scale":"money","mark":"comma","currency":"EUR","decimals":2,"people":[["Zoë & Abe","1.500","2","1.120,50","never"],["太郎","","","940","730"],["Cy","","0,5","800 €","800"]],"rooms":[["Master","1","","1100"],["Twin","2","0",""]]},"isPrivate":true,"host":{"publicKey":"BKvN30eSxeWrINHH2ydhed0c1RV0xTKdd2CQCNxr-G6B4PS9HnANolWHS6gaQT4dE_GqdeLy1M6akvsv9_oF1aE","privateKey":"MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgdDTRKQsVVpxMdcNhGJ0Ob3lGtxLkEjV37z0hJvYkpUWhRANCAASrzd9HksXlqyDRx9snYXndHNUVdMUynXdgkAjca_hugeD0vR5wDaJVh0uoGkE-HRPxqnXi8tTOmpL7L_f6BdWh","person":0},"answer":{"person":2,"favourite":0,"discounts":["0","never"],"budget":"950"},"undo":[{"draft":{"rent":"3.000","common":"600","rule":"maximin","agent":1,"scale":"money","mark":"comma","currency":"EUR","decimals":2,"people":[["Zoë & Abe","1.500","2","1.120,50","never"],["太郎","","","940","730"],["Cy","","0,5","800 €","800"]],"rooms":[["Master","1","","1100"],["Twin","2","0",""]]},"isPrivate":false}],"redo":[],"visits":[{"invitation":{"publicKey":"BKvN30eSxeWrINHH2ydhed0c1RV0xTKdd2CQCNxr-G6B4PS9HnANolWHS6gaQT4dE_GqdeLy1M6akvsv9_oF1aE","host":0,"draft":{"rent":"3.000","common":"600","rule":"maximin","agent":1,"scale":"money","mark":"comma","currency":"EUR","decimals":2,"people":[["Zoë & Abe","","2","",""],["太郎","","","",""],["Cy","","0,5","",""]],"rooms":[["Master","1","","1100"],["Twin","2","0",""]]}},"sent":{"answer":{"person":2,"favourite":0,"discounts":["0","never"],"budget":"950"},"sealed":"176bcb52BNcj3ZhYpMGAyWziPt2UAcdZWr08xFWIj-5WnMnrk9wekQ9Rc4ffrrJQpxfiqHTVLIoyW7JbuRnsFQ-dXCaWzAlE4qHOl5bSt3G4-O4thFbJPz3dMSjOX_mQtTjm_gFStSn6qWLVYDtJMlfnJe3-J-zuzfVo5l7f5luPSz0"}}]}',
  "draft": {
    "rent": "3.000",
    "common": "600",
    "people": [
      { "name": "Zoë & Abe", "values": ["1.120,50", "never"], "budget": "1.500", "weight": "2" },
      { "name": "太郎", "values": ["940", "730"], "budget": "", "weight": "" },
      { "name": "Cy", "values": ["800 €", "800"], "budget": "", "weight": "0,5" },
    ],
    "rooms": [{ "name": "Master", "beds": "1", "minRent": "", "maxRent": "1100" }, {
      "name": "Twin",
      "beds": "2",
      "minRent": "0",
      "maxRent": "",
    }],
    "rule": "maximin",
    "agent": 1,
    "scale": "money",
    "mark": "comma",
    "currency": "EUR",
    "decimals": 2,
  },
  "bills": ["Zoë & Abe Master 1403.19", "太郎 Twin 841.27", "Cy Twin 755.54"],
};

/** The host waits for the guest's reply. The private key was made for this example alone. */
export const FORMAT_3 = {
  "fragment":
    "#3.h.eyJyZW50IjoiMzAwMCIsImNvbW1vbiI6IjYwMCIsInJ1bGUiOiJtYXhpbWluIiwiYWdlbnQiOjAsImRlY2ltYWxzIjoyLCJtYXJrIjoicG9pbnQiLCJjdXJyZW5jeSI6IkVVUiIsInNjYWxlIjoibW9uZXkiLCJwZW9wbGUiOltbIlpvw6sgJiBBYmUiLCIxNTAwIiwiMiIsIiIsIiJdLFsi5aSq6YOOIiwiIiwiIiwiIiwiIl0sWyJDeSIsIjk1MCIsIiIsIiIsIiJdXSwicm9vbXMiOltbIk1hc3RlciIsIjEiLCIiLCIiXSxbIlR3aW4iLCIyIiwiIiwiIl1dLCJwZXJzb25JZHMiOlsxLDIsM10sInJvb21JZHMiOlsxLDJdLCJzYWlkIjpbeyJmYXZvdXJpdGUiOjAsImRpc2NvdW50cyI6WzAsIm5ldmVyIl19LHsiZmF2b3VyaXRlIjowLCJkaXNjb3VudHMiOlswLDIxMF19LHsiZmF2b3VyaXRlIjoxLCJkaXNjb3VudHMiOls0MC41LDBdfV0sImZvcm1lck5hbWVzIjpbbnVsbCxudWxsLG51bGxdfQ.a52cb300",
  "invitation":
    "#3.i.eyJwdWJsaWNLZXkiOiJCSmNEakJsSlNaQThYdWtEZjl1TzJpVHRKTDNnNk9nN3kxRzdQcHdJMzVtUlBYR193WkhKcE5zb2J2TU9MdlExS2ptRjdhbzJsQndKRFQzWlFBdDV0bVEiLCJob3N0IjowLCJyZXBseUZvcm1hdCI6MywiZHJhZnQiOnsicmVudCI6IjMwMDAiLCJjb21tb24iOiI2MDAiLCJydWxlIjoibWF4aW1pbiIsImFnZW50IjowLCJkZWNpbWFscyI6MiwibWFyayI6InBvaW50IiwiY3VycmVuY3kiOiJFVVIiLCJzY2FsZSI6Im1vbmV5IiwicGVvcGxlIjpbWyJab8OrICYgQWJlIiwiIiwiMiIsIiIsIiJdLFsi5aSq6YOOIiwiIiwiIiwiIiwiIl0sWyJDeSIsIiIsIiIsIiIsIiJdXSwicm9vbXMiOltbIk1hc3RlciIsIjEiLCIiLCIiXSxbIlR3aW4iLCIyIiwiIiwiIl1dLCJwZXJzb25JZHMiOlsxLDIsM10sInJvb21JZHMiOlsxLDJdLCJzYWlkIjpbbnVsbCxudWxsLG51bGxdLCJmb3JtZXJOYW1lcyI6W251bGwsbnVsbCxudWxsXX19.872f1db3",
  "reply":
    "#3.r.704a47c7BOHCg5W9oLzZS-ivPLr85fBjDpHd8kc7TvT6hTH4lVH6iSHC016Jn72z-c4OAJI0U4hKuepTE0k188BUVbPgtstIBcMxmctXExH-TMd72yGrVJbqEx8MZEmsV85ulsDucyWetr8f8e1hGWCJHSb5uyTcPaXyY5kxPMRfeGWUf0KRt37uXkFv0MnWhT2ZzqvFUoXs7s0.fc1e59b6",
  "result":
    "#3.b.eyJpZCI6IjcwNGE0N2M3IiwibWFyayI6InBvaW50IiwiY3VycmVuY3kiOiJFVVIiLCJkZWNpbWFscyI6Miwicm9vbXMiOlsiTWFzdGVyIiwiVHdpbiJdLCJzaGFyZXMiOltbIlpvw6sgJiBBYmUiLDAsIjEyNDAuMDAiLDMwMF0sWyLlpKrpg44iLDEsIjg4MC4wMCIsMTUwXSxbIkN5IiwxLCI4ODAuMDAiLDE1MF1dLCJyb29tSWRzIjpbMSwyXSwicGVyc29uSWRzIjpbMSwyLDNdfQ.a49f97a8",
  "hostStorage":
    '{"format":3,"draft":{"rent":"3000","common":"600","rule":"maximin","agent":0,"decimals":2,"mark":"point","currency":"EUR","scale":"money","people":[["Zoë & Abe","1500","2","",""],["太郎","","","",""],["Cy","","","",""]],"rooms":[["Master","1","",""],["Twin","2","",""]],"personIds":[1,2,3],"roomIds":[1,2],"said":[{"favourite":0,"discounts":[0,"never"]},{"favourite":0,"discounts":[0,210]},null],"formerNames":[null,null,null]},"isPrivate":true,"host":{"publicKey":"BJcDjBlJSZA8XukDf9uO2iTtJL3g6Og7y1G7PpwI35mRPXG_wZHJpNsobvMOLvQ1KjmF7ao2lBwJDT3ZQAt5tmQ","privateKey":"MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgD0zKquKj-FJbYDs72dPsuj4ZnYVFYU1eRpQPEtp9XIKhRANCAASXA4wZSUmQPF7pA3_bjtok7SS94OjoO8tRuz6cCN-ZkT1xv8GRyaTbKG7zDi70NSo5he2qNpQcCQ092UALebZk","person":1},"undo":[{"draft":{"rent":"3000","common":"600","rule":"maximin","agent":0,"decimals":2,"mark":"point","currency":"EUR","scale":"money","people":[["Zoë & Abe","1500","2","",""],["太郎","","","",""],["Cy","","","",""]],"rooms":[["Master","1","",""],["Twin","2","",""]],"personIds":[1,2,3],"roomIds":[1,2],"said":[{"favourite":0,"discounts":[0,"never"]},null,null],"formerNames":[null,null,null]},"isPrivate":true,"host":{"publicKey":"BJcDjBlJSZA8XukDf9uO2iTtJL3g6Og7y1G7PpwI35mRPXG_wZHJpNsobvMOLvQ1KjmF7ao2lBwJDT3ZQAt5tmQ","privateKey":"MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgD0zKquKj-FJbYDs72dPsuj4ZnYVFYU1eRpQPEtp9XIKhRANCAASXA4wZSUmQPF7pA3_bjtok7SS94OjoO8tRuz6cCN-ZkT1xv8GRyaTbKG7zDi70NSo5he2qNpQcCQ092UALebZk","person":1}}],"redo":[],"visits":[],"lastId":3}',
  "guestStorage":
    '{"format":3,"draft":{"rent":"","common":"","rule":"gains","agent":0,"decimals":2,"mark":"point","currency":"","scale":"money","people":[["","","","","",""],["","","","","",""],["","","","","",""]],"rooms":[["","1","",""],["","1","",""],["","1","",""]],"personIds":[0,1,2],"roomIds":[0,1,2],"said":[null,null,null],"formerNames":[null,null,null]},"isPrivate":false,"undo":[],"redo":[],"visits":[{"invitation":{"publicKey":"BJcDjBlJSZA8XukDf9uO2iTtJL3g6Og7y1G7PpwI35mRPXG_wZHJpNsobvMOLvQ1KjmF7ao2lBwJDT3ZQAt5tmQ","host":0,"replyFormat":3,"draft":{"rent":"3000","common":"600","rule":"maximin","agent":0,"scale":"money","mark":"point","currency":"EUR","decimals":2,"people":[["Zoë & Abe","","2","",""],["太郎","","","",""],["Cy","","","",""]],"rooms":[["Master","1","",""],["Twin","2","",""]],"personIds":[1,2,3],"roomIds":[1,2],"said":[null,null,null],"formerNames":[null,null,null]}},"sent":{"answer":{"person":3,"discounts":["40.5","0"],"budget":"950","favourite":1},"format":3,"sealed":"704a47c7BOHCg5W9oLzZS-ivPLr85fBjDpHd8kc7TvT6hTH4lVH6iSHC016Jn72z-c4OAJI0U4hKuepTE0k188BUVbPgtstIBcMxmctXExH-TMd72yGrVJbqEx8MZEmsV85ulsDucyWetr8f8e1hGWCJHSb5uyTcPaXyY5kxPMRfeGWUf0KRt37uXkFv0MnWhT2ZzqvFUoXs7s0"}}],"lastId":0}',
  "bills": [
    "Zoë & Abe Master 1240.00",
    "太郎 Twin 880.00",
    "Cy Twin 880.00",
  ],
};
