/** What released versions of the page saved. These must keep opening: never change them. */
import { Buffer } from "node:buffer";
import { checksum } from "../../web/model/checksum.ts";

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

/** The same round. Storage is by key. The private key was made for this example alone. */
export const FORMAT_4 = {
  "fragment":
    "#4.h.eyJraW5kIjoicmVudCIsInJlbnQiOiIzMDAwIiwiY29tbW9uIjoiNjAwIiwicnVsZSI6Im1heGltaW4iLCJhZ2VudCI6MCwiZGVjaW1hbHMiOjIsIm1hcmsiOiJwb2ludCIsImN1cnJlbmN5IjoiRVVSIiwic2NhbGUiOiJtb25leSIsImtlZXBzTGltaXRzIjpmYW.-xzZSwicGVvcGxlIjpbWyJab8OrICYgQWJlIiwiMTUwMCIsIjIiLCIiLCIiXSxbIuWkqumDjiIsIiIsIiIsIiIsIiJdLFsiQ3kiLCI5NTAiLCIiLCIiLCIiXV0sInJvb21zIjpbWyJNYXN0ZXIiLCIxIiwiIiwiIl0sWyJUd2luIiwiMiIsIiIsIiJdXSwicGVyc29uSW.-RzIjpbMSwyLDNdLCJyb29tSWRzIjpbMSwyXSwic2FpZCI6W3siZmF2b3VyaXRlIjowLCJkaXNjb3VudHMiOlswLCJuZXZlciJdfSx7ImZhdm91cml0ZSI6MCwiZGlzY291bnRzIjpbMCwyMTBdfSx7ImZhdm91cml0ZSI6MSwiZGlzY291bnRzIjpbNDAuNSwwXX1dLC.-Jmb3JtZXJOYW1lcyI6W251bGwsbnVsbCxudWxsXX0.ded8924c",
  "invitation":
    "#4.i.eyJwdWJsaWNLZXkiOiJCS2JhaXpKYWV5RDA5a05UamtCV0tSQm8ydElRZlJDc01RMVFLMTJPU3c2LTlZV2pDYlBXNTNzNk8yYld6MllJYjI5X3dSWTZIaVpTQXJwYnFzMF9sSjgiLCJob3N0IjowLCJyZXBseUZvcm1hdCI6NCwiaXNzdWVkIjoxNzk4MTU1OTQ4Nj.-A2LCJkcmFmdCI6eyJraW5kIjoicmVudCIsInJlbnQiOiIzMDAwIiwiY29tbW9uIjoiNjAwIiwicnVsZSI6Im1heGltaW4iLCJhZ2VudCI6MCwiZGVjaW1hbHMiOjIsIm1hcmsiOiJwb2ludCIsImN1cnJlbmN5IjoiRVVSIiwic2NhbGUiOiJtb25leSIsImtlZXBzTG.-ltaXRzIjpmYWxzZSwicGVvcGxlIjpbWyJab8OrICYgQWJlIiwiIiwiMiIsIiIsIiJdLFsi5aSq6YOOIiwiIiwiIiwiIiwiIl0sWyJDeSIsIiIsIiIsIiIsIiJdXSwicm9vbXMiOltbIk1hc3RlciIsIjEiLCIiLCIiXSxbIlR3aW4iLCIyIiwiIiwiIl1dLCJwZXJzb2.-5JZHMiOlsxLDIsM10sInJvb21JZHMiOlsxLDJdLCJzYWlkIjpbbnVsbCxudWxsLG51bGxdLCJmb3JtZXJOYW1lcyI6W251bGwsbnVsbCxudWxsXX19.9687e90e",
  "reply":
    "#4.r.af4edb0dBO46sLXUKNeoIbONzpyK5TfoI2C7QUHuomcSByb3SwARMmQWHm0NKSQUX_qLTFnx-Yh0Cm-QHa04Q35223mPyhTXSlKEWIGUYjxxpRohxwQISA2oeeRFbOdzaExpSCrrohJ7PxS2ZEBlQSozA2fqvNpGJBnA97oErJd0DRlEyv3BN-JBvEtvkx6agphSlR.-zc7YbfbOCAx124z4Im6c1HxbGGibf_wv6S6qfTXk4DqCbNOrd_vDEIaa0FDfWN.40e50420",
  "result":
    "#4.b.eyJpZCI6ImFmNGVkYjBkIiwibWFyayI6InBvaW50IiwiY3VycmVuY3kiOiJFVVIiLCJkZWNpbWFscyI6Miwicm9vbXMiOlsiTWFzdGVyIiwiVHdpbiJdLCJzaGFyZXMiOltbIlpvw6sgJiBBYmUiLDAsIjEyNDAuMDAiLDMwMF0sWyLlpKrpg44iLDEsIjg4MC4wMC.-IsMTUwXSxbIkN5IiwxLCI4ODAuMDAiLDE1MF1dLCJyb29tSWRzIjpbMSwyXSwicGVyc29uSWRzIjpbMSwyLDNdfQ.c25b05ec",
  "hostStorage": {
    "envyfree.4/home/830474486/kind": '"rent"',
    "envyfree.4/home/830474486/rent": '"3000"',
    "envyfree.4/home/830474486/common": '"600"',
    "envyfree.4/home/830474486/rule": '"maximin"',
    "envyfree.4/home/830474486/decimals": "2",
    "envyfree.4/home/830474486/mark": '"point"',
    "envyfree.4/home/830474486/currency": '"EUR"',
    "envyfree.4/home/830474486/scale": '"money"',
    "envyfree.4/home/830474486/keepsLimits": "false",
    "envyfree.4/home/830474486/agent": "1",
    "envyfree.4/home/830474486/isPrivate": "true",
    "envyfree.4/home/830474486/host": "1",
    "envyfree.4/home/830474486/rooms/1/place": "0",
    "envyfree.4/home/830474486/rooms/2/place": "1",
    "envyfree.4/home/830474486/people/1/place": "0",
    "envyfree.4/home/830474486/people/2/place": "1",
    "envyfree.4/home/830474486/people/3/place": "2",
    "envyfree.4/home/830474486/rooms/1/name": '"Master"',
    "envyfree.4/home/830474486/rooms/1/beds": '"1"',
    "envyfree.4/home/830474486/rooms/2/name": '"Twin"',
    "envyfree.4/home/830474486/rooms/2/beds": '"2"',
    "envyfree.4/home/830474486/people/1/name": '"Zoë & Abe"',
    "envyfree.4/home/830474486/people/1/weight": '"2"',
    "envyfree.4/home/830474486/people/2/name": '"太郎"',
    "envyfree.4/home/830474486/people/3/name": '"Cy"',
    "envyfree.4/home/830474486/changed": "1798155948606",
    "envyfree.4/home/830474486/begun": "1798155948593",
    "envyfree.4/home/830474486/keys":
      '{"publicKey":"BKbaizJaeyD09kNTjkBWKRBo2tIQfRCsMQ1QK12OSw6-9YWjCbPW53s6O2bWz2YIb29_wRY6HiZSArpbqs0_lJ8","privateKey":"MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQg2Eiub-0IeiYWirXPqm9lfCOqH6zNQoZgdguHe_xVWMahRANCAASm2osyWnsg9PZDU45AVikQaNrSEH0QrDENUCtdjksOvvWFowmz1ud7Ojtm1s9mCG9vf8EWOh4mUgK6W6rNP5Sf"}',
    "envyfree.4/home/830474486/answers/1.1.15b22ecd":
      '{"rent":3000,"currency":"EUR","roomIds":[1,2],"person":1,"sender":0,"sequence":1,"at":1798155948606,"said":{"favourite":0,"discounts":[0,"never"]}}',
    "envyfree.4/home/830474486/people/1/budget": '{"text":"1500"}',
    "envyfree.4/home/830474486/answers/2.1.6dc1e002":
      '{"person":2,"budget":null,"sender":2146533673,"sequence":1,"at":1798155948636,"rent":3000,"currency":"EUR","roomIds":[1,2],"said":{"favourite":0,"discounts":[0,210]}}',
  },
  "guestStorage": {
    "envyfree.4/visit/af4edb0d/invitations/53cdfdbd":
      '{"packed":{"publicKey":"BKbaizJaeyD09kNTjkBWKRBo2tIQfRCsMQ1QK12OSw6-9YWjCbPW53s6O2bWz2YIb29_wRY6HiZSArpbqs0_lJ8","host":0,"replyFormat":4,"issued":1798155948606,"draft":{"kind":"rent","keepsLimits":false,"rent":"3000","common":"600","rule":"maximin","agent":0,"scale":"money","mark":"point","currency":"EUR","decimals":2,"people":[["Zoë & Abe","","2","",""],["太郎","","","",""],["Cy","","","",""]],"rooms":[["Master","1","",""],["Twin","2","",""]],"personIds":[1,2,3],"roomIds":[1,2],"said":[null,null,null],"formerNames":[null,null,null]}},"seen":1798155948650}',
    "envyfree.4/visit/af4edb0d/answers/3.1.aaa6e9e9":
      '{"rent":3000,"currency":"EUR","roomIds":[1,2],"person":3,"sender":1083642470,"sequence":1,"at":1798155948664,"said":{"favourite":1,"discounts":[40.5,0]},"budget":950,"reply":{"format":4,"sealed":"af4edb0dBO46sLXUKNeoIbONzpyK5TfoI2C7QUHuomcSByb3SwARMmQWHm0NKSQUX_qLTFnx-Yh0Cm-QHa04Q35223mPyhTXSlKEWIGUYjxxpRohxwQISA2oeeRFbOdzaExpSCrrohJ7PxS2ZEBlQSozA2fqvNpGJBnA97oErJd0DRlEyv3BN-JBvEtvkx6agphSlRzc7YbfbOCAx124z4Im6c1HxbGGibf_wv6S6qfTXk4DqCbNOrd_vDEIaa0FDfWN"}}',
    "envyfree.4/visit/af4edb0d/sender": "1083642470",
  },
  "bills": [
    "Zoë & Abe Master 1240.00",
    "太郎 Twin 880.00",
    "Cy Twin 880.00",
  ],
};

/** A couple, a room that is let by the bed, and a short stay. The private key is for this alone. */
export const FORMAT_5 = {
  "fragment":
    "#5.h.eyJraW5kIjoicmVudCIsInJlbnQiOiIzMDAwIiwiY29tbW9uIjoiNjAwIiwicnVsZSI6ImdhaW5zIiwiZGVjaW1hbHMiOjIsIm1hcmsiOiJwb2ludCIsImN1cnJlbmN5IjoiIiwic2NhbGUiOiJtb25leSIsInRlcm0iOiI3IiwidW5wbGFjZWQiOmZhbHNlLCJ3YX.-lPdXQiOiIiLCJhZ2VudCI6MCwicGVvcGxlIjpbWyJab8OrICYgQWJlIiwiMTkwMCIsIiIsIjIiLCIiLCIiLCIiLCIiXSxbIuWkqumDjiIsIiIsIiIsIiIsIiIsIiIsIiIsIiJdLFsiQ3kiLCI5NTAiLCIiLCIiLCIzIiwiIiwiIiwiIl1dLCJyb29tcyI6W1siTWFzdG.-VyIiwiMSIsIiIsIiIsIiIsIiJdLFsiVHdpbiIsIjIiLCIiLCIiLCIiLCIyIl1dLCJwZXJzb25JZHMiOlswLDEsMl0sInJvb21JZHMiOlswLDFdLCJzYWlkIjpbeyJmYXZvdXJpdGUiOjAsImRpc2NvdW50cyI6WzAsMzAwXX0seyJmYXZvdXJpdGUiOjAsImRpc2NvdW.-50cyI6WzAsMTAwXX0seyJmYXZvdXJpdGUiOjEsImRpc2NvdW50cyI6WzQwLjUsMF19XSwiZm9ybWVyTmFtZXMiOltudWxsLG51bGwsbnVsbF19.ac0d6a2f",
  "invitation":
    "#5.i.eyJwdWJsaWNLZXkiOiJCUFNLWHRiY0E0RzJOdEp5ZlhJaV9mNE1JNWVINGZnbXBsXzRNdFBWSFdxU3FzbE9uclQtVFJic1YxLXFDVGNCUUIzdm9wdy05Ti0yMEphdWxZTFVGSDgiLCJob3N0IjowLCJyZXBseUZvcm1hdCI6NCwiaXNzdWVkIjoxNzk4MTk2NzU3OT.-Y3LCJkcmFmdCI6eyJraW5kIjoicmVudCIsInJlbnQiOiIzMDAwIiwiY29tbW9uIjoiNjAwIiwicnVsZSI6ImdhaW5zIiwiZGVjaW1hbHMiOjIsIm1hcmsiOiJwb2ludCIsImN1cnJlbmN5IjoiIiwic2NhbGUiOiJtb25leSIsInRlcm0iOiI3IiwidW5wbGFjZWQiOm.-ZhbHNlLCJ3YXlPdXQiOiIiLCJhZ2VudCI6MCwicGVvcGxlIjpbWyJab8OrICYgQWJlIiwiIiwiIiwiMiIsIiIsIiIsIiIsIiJdLFsi5aSq6YOOIiwiIiwiIiwiIiwiIiwiIiwiIiwiIl0sWyJDeSIsIiIsIiIsIiIsIjMiLCIiLCIiLCIiXV0sInJvb21zIjpbWyJNYX.-N0ZXIiLCIxIiwiIiwiIiwiIiwiIl0sWyJUd2luIiwiMiIsIiIsIiIsIiIsIjIiXV0sInBlcnNvbklkcyI6WzAsMSwyXSwicm9vbUlkcyI6WzAsMV0sInNhaWQiOltudWxsLG51bGwsbnVsbF0sImZvcm1lck5hbWVzIjpbbnVsbCxudWxsLG51bGxdfX0.93b23eed",
  "reply":
    "#4.r.ece188baBHD48D9yKE7H8er9_DZoRdNmevrAudaQet81kV6pqpdZuAtTxw1AMuujXLpSKiZ9b7QcSMgwFhbqDjkK43KTAMHl1--T5Zx1jaa2-eJ1WuoTEpcL-xS5qpVV2s-AFF-qRVmRZwWCN2DjRsVcVSTRg12rlRgbhHHCLr63PAWHCHwrvpgc4Z09LzmiQdywlN.-a8CFmciyfsrQMzZ0QVvEZAQZTU0JZwFGjwiNtxLYnI7DhaqiMQWqggpJXAHBwf.ffc8ece5",
  "result":
    "#5.b.eyJraW5kIjoicmVudCIsIm1hcmsiOiJwb2ludCIsImN1cnJlbmN5IjoiIiwiZGVjaW1hbHMiOjIsInJvb21JZHMiOlswLDFdLCJwZXJzb25JZHMiOlswLDEsMl0sInJvb21zIjpbIk1hc3RlciIsIlR3aW4iXSwic2hhcmVzIjpbWyJab8OrICYgQWJlIiwwLCIxND.-I1Ljk1IiwzNTAsN10sWyLlpKrpg44iLDEsIjExMDEuODMiLDE3NSw3XSxbIkN5IiwxLCI0NzIuMjIiLDc1LDNdXSwidGVybSI6NywiY2xvc2VkIjpbWzAsMV1dLCJpZCI6ImVjZTE4OGJhIiwiYW5zd2VyZWRBdCI6WzE3OTgxOTY3NTc5NjcsMTc5ODE5Njc1Nzk5MS.-wxNzk4MTk2NzU4MDIzXSwibm90ZXMiOlsiU29tZWJvZHkgaGFzIGZldyByb29tcyB0byBnbyB0bywgc28gZW52eSBhbG9uZSB3b3VsZCBsZXQgdGhlIG90aGVycyBjaGFyZ2UgdGhlbSBhbnkgcmVudC4gVGhlIGJpbGxzIGd1YXJkIHRoZW0gYWdhaW5zdCB0aGF0Li.-IsIlNvbWVib2R5J3MgYnVkZ2V0IGlzIGZhciBhYm92ZSB3aGF0IHRoZWlyIHJvb20gaXMgd29ydGggdG8gdGhlbSwgc28gYW5vdGhlciB3aG8gY2xhaW1lZCB0byB3YW50IHRoYXQgcm9vbSBtb3JlIG1pZ2h0IHB1c2ggdGhlaXIgcmVudCB1cC4gQSBsb3dlciBidW.-RnZXQgd291bGQgbGltaXQgdGhhdC4iLCJBIHJvb20gd2l0aCBzZXZlcmFsIGJlZHMgaXMgbGV0IGJ5IHRoZSBiZWQsIHRvIHNpbmdsZSBwZW9wbGUsIHNvIFpvw6sgJiBBYmUgY2Fubm90IHRha2UgVHdpbi4gVG8gbGV0IHN1Y2ggYSByb29tIHdob2xlLCBnaXZlIG.-l0IDEgYmVkLiJdfQ.945e73de",
  "hostStorage": {
    "envyfree.5/home/1686329445/kind": '"rent"',
    "envyfree.5/home/1686329445/rent": '"3000"',
    "envyfree.5/home/1686329445/common": '"600"',
    "envyfree.5/home/1686329445/rule": '"gains"',
    "envyfree.5/home/1686329445/decimals": "2",
    "envyfree.5/home/1686329445/mark": '"point"',
    "envyfree.5/home/1686329445/currency": '""',
    "envyfree.5/home/1686329445/scale": '"money"',
    "envyfree.5/home/1686329445/term": '"7"',
    "envyfree.5/home/1686329445/unplaced": "false",
    "envyfree.5/home/1686329445/wayOut": '""',
    "envyfree.5/home/1686329445/agent": "0",
    "envyfree.5/home/1686329445/isPrivate": "true",
    "envyfree.5/home/1686329445/people/0/place": "0",
    "envyfree.5/home/1686329445/people/1/place": "1",
    "envyfree.5/home/1686329445/people/2/place": "2",
    "envyfree.5/home/1686329445/rooms/0/place": "0",
    "envyfree.5/home/1686329445/rooms/1/place": "1",
    "envyfree.5/home/1686329445/changed": "1798196757967",
    "envyfree.5/home/1686329445/begun": "1798196757788",
    "envyfree.5/home/1686329445/people/0/name": '"Zoë & Abe"',
    "envyfree.5/home/1686329445/people/1/name": '"太郎"',
    "envyfree.5/home/1686329445/people/2/name": '"Cy"',
    "envyfree.5/home/1686329445/rooms/0/name": '"Master"',
    "envyfree.5/home/1686329445/rooms/1/name": '"Twin"',
    "envyfree.5/home/1686329445/rooms/1/beds": '"2"',
    "envyfree.5/home/1686329445/people/0/heads": '"2"',
    "envyfree.5/home/1686329445/people/2/nights": '"3"',
    "envyfree.5/home/1686329445/rooms/1/letByTheBed": '"2"',
    "envyfree.5/home/1686329445/host": "0",
    "envyfree.5/home/1686329445/keys":
      '{"publicKey":"BPSKXtbcA4G2NtJyfXIi_f4MI5eH4fgmpl_4MtPVHWqSqslOnrT-TRbsV1-qCTcBQB3vopw-9N-20JaulYLUFH8","privateKey":"MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgq4jJCzMvDMaL1gzbNsT-A3fCB1NAoRQGsHm2UuK0dxuhRANCAAT0il7W3AOBtjbScn1yIv3-DCOXh-H4JqZf-DLT1R1qkqrJTp60_k0W7Fdfqgk3AUAd76KcPvTfttCWrpWC1BR_"}',
    "envyfree.5/home/1686329445/answers/0.1.ee538855":
      '{"rent":3000,"currency":"","roomIds":[0,1],"person":0,"sender":0,"sequence":1,"at":1798196757967,"said":{"favourite":0,"discounts":[0,300]},"budget":1900}',
    "envyfree.5/home/1686329445/answers/1.1.0bcb6b2e":
      '{"person":1,"budget":null,"sender":414661996,"sequence":1,"at":1798196757991,"rent":3000,"currency":"","roomIds":[0,1],"said":{"favourite":0,"discounts":[0,100]}}',
  },
  "guestStorage": {
    "envyfree.5/visit/ece188ba/invitations/f9bac380":
      '{"packed":{"publicKey":"BPSKXtbcA4G2NtJyfXIi_f4MI5eH4fgmpl_4MtPVHWqSqslOnrT-TRbsV1-qCTcBQB3vopw-9N-20JaulYLUFH8","host":0,"replyFormat":4,"issued":1798196757967,"draft":{"kind":"rent","rent":"3000","common":"600","rule":"gains","decimals":2,"mark":"point","currency":"","scale":"money","term":"7","unplaced":false,"wayOut":"","agent":0,"people":[["Zoë & Abe","","","2","","","",""],["太郎","","","","","","",""],["Cy","","","","3","","",""]],"rooms":[["Master","1","","","",""],["Twin","2","","","","2"]],"personIds":[0,1,2],"roomIds":[0,1],"said":[null,null,null],"formerNames":[null,null,null]}},"seen":1798196757999}',
    "envyfree.5/visit/ece188ba/answers/2.1.23636d70":
      '{"rent":3000,"currency":"","roomIds":[0,1],"person":2,"sender":183532438,"sequence":1,"at":1798196758023,"said":{"favourite":1,"discounts":[40.5,0]},"budget":950,"reply":{"format":4,"sealed":"ece188baBHD48D9yKE7H8er9_DZoRdNmevrAudaQet81kV6pqpdZuAtTxw1AMuujXLpSKiZ9b7QcSMgwFhbqDjkK43KTAMHl1--T5Zx1jaa2-eJ1WuoTEpcL-xS5qpVV2s-AFF-qRVmRZwWCN2DjRsVcVSTRg12rlRgbhHHCLr63PAWHCHwrvpgc4Z09LzmiQdywlNa8CFmciyfsrQMzZ0QVvEZAQZTU0JZwFGjwiNtxLYnI7DhaqiMQWqggpJXAHBwf"}}',
    "envyfree.5/visit/ece188ba/sender": "183532438",
  },
  "bills": [
    "Zoë & Abe Master 1425.95",
    "太郎 Twin 1101.83",
    "Cy Twin 472.22",
  ],
};

/** A household's link, written by the manual's description of format 4. */
export function linkOfFormat4({ people, rooms, ...terms }) {
  const draft = {
    ...{ kind: "rent", rent: "3000", common: "", rule: "gains", agent: 0, keepsLimits: false },
    ...{ decimals: 2, mark: "point", currency: "", scale: "money", people, rooms },
    personIds: [...people.keys()],
    roomIds: [...rooms.keys()],
    said: people.map(() => null),
    formerNames: people.map(() => null),
    ...terms,
  };
  return fragmentOf(4, "h", draft);
}

export function fragmentOf(format, letter, data) {
  const body = `${letter}.${Buffer.from(JSON.stringify(data)).toString("base64url")}`;
  return `#${format}.${body}.${checksum(body)}`;
}
