---
ID: "89cbcf5a-9d05-5286-bf1a-da879c101a39"
Parent: "06400e48-fda1-5fd6-9559-29a8c2e6eae0"
Template: "f02e4ed6-93de-50ad-a0fd-4ec60f75e006"
Path: /sitecore/content/Aspen/Home/Journal/October gold/Data/Falling leaves
DB: master
SharedFields:
- ID: "0c5df9cf-92ac-546b-a55a-41e628b2f844"
  Hint: Poster
  Value: |
    <image mediaid="{8B4E709D-A568-5E30-8DA6-705DFDBEF1B6}" />
- ID: "777005e6-84d3-54d7-9feb-485efb134678"
  Hint: Video
  Value: |
    <file mediaid="{33FD570A-B4D8-5C72-BD0C-4118D3C9226E}" />
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 940
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "455bc489-b6a7-5c4e-9b6b-adf7338d6420"
      Hint: Captions
      Value: |
        <file mediaid="{881E02DE-8ADE-5F56-B759-08D67AFC2891}" />
    - ID: "7a073f68-38e8-5bc1-a0be-39e75b6cdb61"
      Hint: Caption
      Value: ست ثوانٍ من آخر أسبوع في أكتوبر.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "455bc489-b6a7-5c4e-9b6b-adf7338d6420"
      Hint: Captions
      Value: |
        <file mediaid="{ECB8213B-2678-5073-BFB3-E483006E3EBD}" />
    - ID: "7a073f68-38e8-5bc1-a0be-39e75b6cdb61"
      Hint: Caption
      Value: Seks sekunder af den sidste uge i oktober.
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "455bc489-b6a7-5c4e-9b6b-adf7338d6420"
      Hint: Captions
      Value: |
        <file mediaid="{91AF2AAF-F591-5F67-A8EE-C054C581F3E0}" />
    - ID: "7a073f68-38e8-5bc1-a0be-39e75b6cdb61"
      Hint: Caption
      Value: Six seconds of the last week of October.
