---
ID: "bd9dbd53-59bd-5083-970e-225ef33e2f9c"
Parent: "ca69d5ec-901b-588e-8f6f-879e871ee47e"
Template: "5e0fc264-e404-5aa8-a439-c9df3f55c77b"
Path: /sitecore/content/Aspen/Home/Cabins/Data/Questions/Signal/Answer
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 720
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>على التل، وأحيانًا عند طرف الرصيف. وفي كل كوخ جهاز لاسلكي يصلك بنا ليلًا ونهارًا.</p>
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>På åsen, og nogle gange for enden af broen. Hver hytte har en radio, der kan nå os dag og nat.</p>
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>On the ridge, and sometimes at the end of the jetty. Each cabin has a radio that reaches us day and night.</p>
